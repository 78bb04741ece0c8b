package reatom.javafx.lifetime;

import static org.assertj.core.api.Assertions.assertThat;
import static reatom.core.Reatom.atom;
import static reatom.javafx.ReatomFx.toProperty;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import reatom.core.Atom;

/** The toolkit starts once per JVM, so this runs in one of its own. */
public class WithoutToolkitTest {

    public static void main(String[] arguments) {
        Atom<Integer> count = atom(0);
        toProperty(count)
                .addListener((property, was, is) ->
                        System.out.print(is + " " + Thread.currentThread().getName()));
        count.set(1);
    }

    @Test
    @Timeout(60)
    void propertiesNotifyOnTheWritingThread() throws Exception {
        String launcher = System.getProperty("java.home") + "/bin/java";
        Process process = new ProcessBuilder(
                        launcher,
                        "-cp",
                        System.getProperty("java.class.path"),
                        getClass().getName())
                .redirectErrorStream(true)
                .start();
        assertThat(process.getInputStream()).hasContent("1 main");
    }
}
