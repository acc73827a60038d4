//! The host's folders depend on each other in the order that the manual gives.

use walkdir::WalkDir;

#[test]
fn dependencies_point_one_way() {
    let table = include_str!("../docs/architecture.md").split("| Folder |").nth(1).unwrap();
    let rows = table.lines().skip(2).map_while(|row| row.split('`').nth(1));
    let order: Vec<&str> = rows.map(|row| row.trim_end_matches('/')).collect();
    let rank = |name: &str| order.iter().position(|it| *it == name).expect(name);
    let mut uses = 0;
    for file in WalkDir::new("host").min_depth(2).into_iter().map(|it| it.unwrap().into_path()) {
        if file.extension().is_none_or(|it| it != "rs") {
            continue;
        }
        let folder = file.iter().nth(1).unwrap().to_str().unwrap();
        for path in std::fs::read_to_string(&file).unwrap().split("crate::").skip(1) {
            let used = path.split(|c: char| !c.is_alphabetic()).next().unwrap();
            assert!(rank(used) <= rank(folder), "{} uses {used}", file.display());
            uses += 1;
        }
    }
    assert!(uses > 100);
}
