//! The host's modules depend on each other in the order that the manual gives.

use walkdir::WalkDir;

#[test]
fn dependencies_point_one_way() {
    let table = include_str!("../docs/architecture.md").split("| Modules |").nth(1).unwrap();
    let rows = table.lines().skip(2).map_while(|row| row.split('|').nth(1));
    let order: Vec<&str> = rows.flat_map(|row| row.split('`').skip(1).step_by(2)).collect();
    let rank = |name: &str| order.iter().position(|it| *it == name).expect(name);
    let mut uses = 0;
    for file in WalkDir::new("host").into_iter().map(|it| it.unwrap().into_path()) {
        let module =
            file.iter().nth(1).map_or("lib", |it| it.to_str().unwrap().trim_end_matches(".rs"));
        if file.extension().is_none_or(|it| it != "rs") || ["lib", "main"].contains(&module) {
            continue;
        }
        for path in std::fs::read_to_string(&file).unwrap().split("crate::").skip(1) {
            let is_end =
                |c: char| if path.starts_with('{') { c == '}' } else { !c.is_alphabetic() };
            for used in path.split(is_end).next().unwrap().trim_start_matches('{').split(", ") {
                assert!(rank(used) <= rank(module), "{} uses {used}", file.display());
                uses += 1;
            }
        }
    }
    assert!(uses > 100);
}
