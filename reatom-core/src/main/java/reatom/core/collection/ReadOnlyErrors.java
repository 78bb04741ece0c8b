package reatom.core.collection;

/** Explains why a collection that came from an atom cannot be changed. */
final class ReadOnlyErrors {
    private ReadOnlyErrors() {}

    static UnsupportedOperationException ofList() {
        return of("list", "listAtom.add(item)");
    }

    static UnsupportedOperationException ofSet() {
        return of("set", "setAtom.add(item)");
    }

    static UnsupportedOperationException ofMap() {
        return of("map", "mapAtom.put(key, value)");
    }

    private static UnsupportedOperationException of(String kind, String example) {
        return new UnsupportedOperationException("This " + kind
                + " is the value of an atom or a query, and is immutable."
                + " Call the method on the atom itself and not on its get(), as in " + example + ", or change a copy");
    }
}
