package diamonddicing.sql;

/** The generic dialect on a server, where its tables outlive a connection that is cut. */
class GenericServerTest extends ServerContract {
    @Override
    TestDatabase newDatabase() {
        return new TestServer(Dialect.POSTGRESQL, true);
    }
}
