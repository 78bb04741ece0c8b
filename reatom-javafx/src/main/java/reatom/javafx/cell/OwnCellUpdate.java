package reatom.javafx.cell;

/**
 * Tells a column that it is one of our own cells that asks for a value. JavaFX makes every cell listen to its value, but ours
 * follow the atoms themselves, and only while they are in view.
 */
public final class OwnCellUpdate {
    private static final ThreadLocal<boolean[]> ASKING = ThreadLocal.withInitial(() -> new boolean[1]);

    private OwnCellUpdate() {}

    /** Runs {@code update}, in which JavaFX asks for the cell's value before it runs any other code. */
    static void run(Runnable update) {
        boolean[] asking = ASKING.get();
        asking[0] = true;
        try {
            update.run();
        } finally {
            asking[0] = false;
        }
    }

    /** Returns true for the first question of an update. */
    public static boolean isAsking() {
        boolean[] asking = ASKING.get();
        boolean was = asking[0];
        asking[0] = false;
        return was;
    }
}
