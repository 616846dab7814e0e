package org.vaadin.addons.pagewise.spring;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.io.Serializable;

@Entity
@Table(name = "depot")
public class Depot implements Serializable {
    @Id
    private long id;

    private String city;

    public String getCity() {
        return city;
    }
}
