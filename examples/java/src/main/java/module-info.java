/** A program that uses Lectern as a library. */
module example {
    requires lectern;
}
