package org.vaadin.addons.pagewise.spring;

class H2DatabaseIT extends DatabaseSuite {
    H2DatabaseIT() {
        super(Engine.H2);
    }
}
