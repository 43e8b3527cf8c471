/** Lectern as a library: assemble and run programs for the machines that computing courses teach with. */
@org.jspecify.annotations.NullMarked
module lectern {
    requires static org.jspecify;

    exports lectern;
}
