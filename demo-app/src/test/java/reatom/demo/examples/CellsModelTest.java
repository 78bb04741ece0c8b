package reatom.demo.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import reatom.demo.examples.CellsModel.Result;
import reatom.demo.examples.Formula.Address;
import reatom.javafx.testing.ReatomExtension;

@ExtendWith(ReatomExtension.class)
class CellsModelTest {
    private final CellsModel sheet = new CellsModel();

    @Test
    void evaluatesFormulas() {
        sheet.fill(0, "2", "tea", " -1.5 ");
        sheet.fill(1, "=a0*5");
        Map.of(
                        "=1+2*3-8/4/2", "6",
                        "=-(1 - 3) * +A1", "20",
                        "=0.1+.2", "0.3",
                        "=1e3+Z99", "1000",
                        "=SUM(A0:C1)", "10.5",
                        "=sum(C1:A0, 2*A0, SUM(1))", "15.5",
                        "3 teas", "3 teas",
                        "", "")
                .forEach((text, shown) -> assertThat(resultOf(text)).as(text).isEqualTo(new Result(shown, "")));
    }

    @Test
    void explainsBadFormulas() {
        sheet.fill(0, "tea", "=1/0");
        Map.of(
                        "=", new Result("#SYNTAX", "Expected a number, a cell or SUM at the end"),
                        "=(1", new Result("#SYNTAX", "Expected \")\" at the end"),
                        "=1 2", new Result("#SYNTAX", "Expected an operator at \"2\""),
                        "=MAX(1)", new Result("#SYNTAX", "Expected a number, a cell or SUM at \"MAX\""),
                        "=SUM(A1:A100)", new Result("#REF", "A100 is outside A0 to Z99"),
                        "=A0+1", new Result("#VALUE", "A0 holds text"),
                        "=SUM(A0:B0)", new Result("#DIV/0", "Division by zero"),
                        "=1e308*10", new Result("#NUM", "The number is too large"),
                        "=SUM(A9:B9)", new Result("#CYCLE", "A computed depends on itself: A9 -> A9"))
                .forEach((text, result) -> assertThat(resultOf(text)).as(text).isEqualTo(result));
    }

    @Test
    void recoversFromAFormulaThatIsTooDeepForTheStack() {
        assertThat(resultOf("=" + "(".repeat(100_000)).shown()).isEqualTo("#DEPTH");
        assertThat(resultOf("=(1)").shown()).isEqualTo("1");
    }

    @Test
    void aChangeRunsThroughAChainOfEveryCell() {
        Address last = new Address(0, 0);
        for (int i = 1; i < CellsModel.COLUMNS * CellsModel.ROWS; i++) {
            Address next = new Address(i / CellsModel.ROWS, i % CellsModel.ROWS);
            sheet.cell(next).text().set("=" + last + "+1");
            assertThat(sheet.cell(next).result().get().shown()).isEqualTo(String.valueOf(i));
            last = next;
        }
        sheet.fill(0, "1");
        assertThat(sheet.cell(last).result().get().shown()).isEqualTo("2600");
    }

    private Result resultOf(String text) {
        sheet.fill(9, text);
        return sheet.cell(new Address(0, 9)).result().get();
    }
}
