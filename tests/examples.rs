//! What the programs in `examples/` print.

use crate::common::forsp_given;

#[test]
fn outputs() {
    let paths = std::fs::read_dir("examples").unwrap().map(|entry| entry.unwrap().path());
    let mut paths: Vec<_> = paths.filter(|path| path.is_file()).collect();
    paths.sort();
    let outputs = paths.iter().map(|path| {
        let output = forsp_given("The cat, the CAFÉ\nand the cat.\n", &[path.to_str().unwrap()]);
        format!("{}\n{}\n", path.file_name().unwrap().display(), output.ok())
    });
    insta::assert_snapshot!(outputs.collect::<String>());
}
