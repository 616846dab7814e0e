package org.vaadin.addons.pagewise.spring;

class MariaDbDatabaseIT extends DatabaseSuite {
    MariaDbDatabaseIT() {
        super(Engine.MARIADB);
    }
}
