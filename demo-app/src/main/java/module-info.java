/** The demo application. */
module reatom.demo {
    requires reatom.javafx;
}
