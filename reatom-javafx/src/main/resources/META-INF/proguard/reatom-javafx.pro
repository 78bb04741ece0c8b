# Rules for ProGuard and R8, in addition to those of reatom-core. Style sheets are found by the package of a class.
-keepnames class reatom.javafx.** { *; }
-keepclassmembers class reatom.javafx.** extends java.lang.Record { *; }
-keepclassmembers enum reatom.javafx.** { *; }

# An FXML file names this class.
-keep class reatom.javafx.fxml.ComponentPane { public *; }

# FXML and JUnit may be absent.
-dontwarn reatom.javafx.**
