package reatom.demo.examples;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Evaluates numbers, cells such as B2, the four operators, brackets, and SUM of values and ranges such as A0:B9. */
final class Formula {
    static final String NUMBER = "(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?";
    private static final Pattern TOKEN = Pattern.compile(NUMBER + "|[A-Z]+\\d*|\\S");

    private final Deque<String> tokens = new ArrayDeque<>();
    private final Sheet sheet;

    private Formula(String text, Sheet sheet) {
        TOKEN.matcher(text.toUpperCase(Locale.ROOT)).results().forEach(token -> tokens.add(token.group()));
        this.sheet = sheet;
    }

    /** Throws {@link Problem}, or what {@code sheet} throws. */
    static double evaluate(String text, Sheet sheet) {
        Formula formula = new Formula(text, sheet);
        double result = formula.sum();
        formula.expect("");
        if (!Double.isFinite(result)) {
            throw new Problem("#NUM", "The number is too large");
        }
        return result;
    }

    private double sum() {
        double result = product();
        while (next().matches("[-+]")) {
            result += take().equals("+") ? product() : -product();
        }
        return result;
    }

    private double product() {
        double result = factor();
        while (next().matches("[*/]")) {
            boolean divide = take().equals("/");
            double right = factor();
            if (divide && right == 0) {
                throw new Problem("#DIV/0", "Division by zero");
            }
            result = divide ? result / right : result * right;
        }
        return result;
    }

    private double factor() {
        String token = take();
        return switch (token) {
            case "+" -> factor();
            case "-" -> -factor();
            case "(" -> closed(sum());
            case "SUM" -> {
                expect("(");
                double total = 0;
                do {
                    total += tokens.stream().skip(1).limit(1).anyMatch(":"::equals) ? range() : sum();
                } while (skip(","));
                yield closed(total);
            }
            default ->
                token.matches(NUMBER)
                        ? Double.parseDouble(token)
                        : sheet.at(address(token)).orElseThrow(() -> new Problem("#VALUE", token + " holds text"));
        };
    }

    /** Adds up a rectangle, and leaves out its text. */
    private double range() {
        Address from = address(take());
        expect(":");
        Address to = address(take());
        double total = 0;
        for (int row = Math.min(from.row(), to.row()); row <= Math.max(from.row(), to.row()); row++) {
            for (int column = Math.min(from.column(), to.column());
                    column <= Math.max(from.column(), to.column());
                    column++) {
                total += sheet.at(new Address(column, row)).orElse(0);
            }
        }
        return total;
    }

    private static Address address(String token) {
        if (token.matches("[A-Z]\\d\\d?")) {
            return new Address(token.charAt(0) - 'A', Integer.parseInt(token.substring(1)));
        }
        throw token.matches("[A-Z]+\\d+")
                ? new Problem("#REF", token + " is outside A0 to Z99")
                : unexpected(token, "a number, a cell or SUM");
    }

    private double closed(double value) {
        expect(")");
        return value;
    }

    private void expect(String token) {
        if (!skip(token)) {
            throw unexpected(next(), token.isEmpty() ? "an operator" : '"' + token + '"');
        }
    }

    private boolean skip(String token) {
        return next().equals(token) && take().equals(token);
    }

    /** Returns the next token, which is empty at the end. */
    private String next() {
        return requireNonNullElse(tokens.peek(), "");
    }

    private String take() {
        return requireNonNullElse(tokens.poll(), "");
    }

    private static Problem unexpected(String token, String wanted) {
        return new Problem(
                "#SYNTAX", "Expected " + wanted + (token.isEmpty() ? " at the end" : " at \"" + token + '"'));
    }

    interface Sheet {
        /** Returns the number in a cell: 0 for a blank one, and none for text. */
        OptionalDouble at(Address address);
    }

    record Address(int column, int row) {
        @Override
        public String toString() {
            return Character.toString('A' + column) + row;
        }
    }

    /** Why a formula has no value: a code for the cell, and a message. */
    static final class Problem extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final String code;

        Problem(String code, String message) {
            super(message);
            this.code = code;
        }
    }
}
