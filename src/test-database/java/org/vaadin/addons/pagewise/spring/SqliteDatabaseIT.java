package org.vaadin.addons.pagewise.spring;

class SqliteDatabaseIT extends DatabaseSuite {
    SqliteDatabaseIT() {
        super(Engine.SQLITE);
    }
}
