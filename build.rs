fn main() {
    // The templates are built into the binary, and a new file must be noticed too.
    println!("cargo::rerun-if-changed=templates");
}
