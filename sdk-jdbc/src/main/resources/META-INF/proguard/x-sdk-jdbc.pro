# SQLite's native library calls back by name, and is found beside its classes.
-keep class org.sqlite.** { *; }

# The driver names SLF4J and GraalVM, which may be absent.
-dontwarn org.sqlite.**

# The stores call this method of PostgreSQL's driver by name.
-keep interface org.postgresql.PGStatement { void setPrepareThreshold(int); }
