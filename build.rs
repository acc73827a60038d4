//! Rebuilds the crate when an embedded Forsp source is changed, added or removed.

fn main() {
    println!("cargo::rerun-if-changed=forsp-src");
    println!("cargo::rerun-if-changed=course");
    println!("cargo::rerun-if-changed=examples");
    println!("cargo::rerun-if-changed=host/study/pages/templates");
}
