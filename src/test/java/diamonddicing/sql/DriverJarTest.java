package diamonddicing.sql;

/** The generic dialect, on an engine that the app knows nothing of. */
class DriverJarTest extends DatabaseContract {
    @Override
    TestDatabase newDatabase() {
        return TestDatabase.h2();
    }
}
