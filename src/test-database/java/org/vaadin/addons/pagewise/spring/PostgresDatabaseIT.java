package org.vaadin.addons.pagewise.spring;

class PostgresDatabaseIT extends DatabaseSuite {
    PostgresDatabaseIT() {
        super(Engine.POSTGRESQL);
    }
}
