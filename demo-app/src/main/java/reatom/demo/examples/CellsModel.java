package reatom.demo.examples;

import static reatom.core.Reatom.atom;
import static reatom.core.Reatom.computed;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import reatom.core.Atom;
import reatom.core.Computed;
import reatom.core.CycleException;
import reatom.demo.examples.Formula.Address;

/** A spreadsheet. Each cell's number is a computed, so dependencies, updates and cycles need no code here. */
final class CellsModel {
    static final int COLUMNS = 26;
    static final int ROWS = 100;

    private final Map<Address, Cell> cells = new ConcurrentHashMap<>();

    /** Returns a sheet with a small bill in it. */
    static CellsModel sample() {
        CellsModel sheet = new CellsModel();
        sheet.fill(0, "Item", "Price", "Count", "Cost");
        sheet.fill(1, "Tea", "3.5", "2", "=B1*C1");
        sheet.fill(2, "Cake", "4.25", "3", "=B2*C2");
        sheet.fill(3, "Total", "", "=SUM(C1:C2)", "=SUM(D1:D2)");
        return sheet;
    }

    /** Returns a cell, whose atoms are made on first use. */
    Cell cell(Address address) {
        return cells.computeIfAbsent(address, key -> {
            Atom<String> text = atom("", key + ".text");
            Computed<OptionalDouble> number = computed(() -> numberOf(text.get().strip()), key.toString());
            return new Cell(text, number, computed(() -> resultOf(text, number), key + ".result"));
        });
    }

    /** Sets a row's cells from the left. */
    void fill(int row, String... texts) {
        for (int column = 0; column < texts.length; column++) {
            cell(new Address(column, row)).text().set(texts[column]);
        }
    }

    private OptionalDouble numberOf(String text) {
        if (text.isEmpty()) {
            return OptionalDouble.of(0);
        }
        return text.startsWith("=") || text.matches("[-+]?" + Formula.NUMBER)
                ? OptionalDouble.of(Formula.evaluate(
                        text.replaceFirst("^=", ""), at -> cell(at).number().get()))
                : OptionalDouble.empty();
    }

    private static Result resultOf(Atom<String> text, Computed<OptionalDouble> number) {
        try {
            return new Result(
                    text.get().isBlank() || number.get().isEmpty()
                            ? text.get()
                            : format(number.get().getAsDouble()),
                    "");
        } catch (Formula.Problem problem) {
            return new Result(problem.code, String.valueOf(problem.getMessage()));
        } catch (CycleException cycle) {
            return new Result("#CYCLE", cycle.getMessage());
        } catch (StackOverflowError tooDeep) {
            return new Result("#DEPTH", "The formulas are nested too deeply");
        }
    }

    private static String format(double number) {
        return BigDecimal.valueOf(number)
                .round(new MathContext(15))
                .stripTrailingZeros()
                .toPlainString();
    }

    record Cell(Atom<String> text, Computed<OptionalDouble> number, Computed<Result> result) {}

    /** What a cell shows, and why if that is an error. */
    record Result(String shown, String problem) {}
}
