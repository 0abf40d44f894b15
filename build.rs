fn main() {
    // The templates and the page are built into the binary, and a new file must be noticed too.
    println!("cargo::rerun-if-changed=templates");
    println!("cargo::rerun-if-changed=web/page");
}
