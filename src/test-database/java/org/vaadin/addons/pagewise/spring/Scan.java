package org.vaadin.addons.pagewise.spring;

import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.io.Serializable;

@Entity
@Table(name = "scan")
public class Scan implements Serializable {
    @Id
    private long id;

    private int gate;

    @ManyToOne(fetch = FetchType.LAZY)
    private Parcel parcel;
}
