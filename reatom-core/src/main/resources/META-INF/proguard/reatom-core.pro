# Rules for ProGuard and R8. Unused code may be removed, but the rest keeps its names and its stack frames: by those the library
# finds a modal dialog, and the line of a mistake.
-keepnames class reatom.core.** { *; }

# These are read by reflection, when they are stored or parsed.
-keepclassmembers class reatom.core.** extends java.lang.Record { *; }
-keepclassmembers enum reatom.core.** { *; }
-keepattributes Signature,Record,InnerClasses,EnclosingMethod,NestHost,NestMembers,PermittedSubclasses,RuntimeVisible*Annotations

# The optional libraries may be absent, and so may the annotations.
-dontwarn reatom.core.**
