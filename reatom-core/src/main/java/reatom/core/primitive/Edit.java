package reatom.core.primitive;

/** An edit of a list, by position alone, so that remembering it keeps no item alive. */
sealed interface Edit {

    /** Returns the edit that undoes this one. */
    Edit inverse();

    record Splice(int index, int removed, int added) implements Edit {
        @Override
        public Edit inverse() {
            return new Splice(index, added, removed);
        }
    }

    record Replace(int index) implements Edit {
        @Override
        public Edit inverse() {
            return this;
        }
    }

    record Move(int from, int to) implements Edit {
        @Override
        public Edit inverse() {
            return new Move(to, from);
        }
    }
}
