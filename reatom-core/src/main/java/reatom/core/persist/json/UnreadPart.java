package reatom.core.persist.json;

/**
 * Something in a stored text that did not reach the value, and that a save would erase.
 *
 * @param description the line, the field and the problem
 * @param isMistake whether the value probably differs from what the text's author meant
 */
public record UnreadPart(String description, boolean isMistake) {}
