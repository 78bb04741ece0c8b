package reatom.javafx;

/**
 * Where a window is, as {@link ReatomFx#rememberPlace} keeps it. The bounds are those that it has while not maximized.
 *
 * @param x the left edge, in screen coordinates
 * @param y the top edge
 * @param width the width, with the frame
 * @param height the height, with the title bar
 * @param maximized whether the window is maximized
 */
public record WindowPlace(int x, int y, int width, int height, boolean maximized) {}
