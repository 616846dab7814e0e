package org.vaadin.addons.pagewise.spring;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.Table;
import jakarta.persistence.Transient;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;

@Entity
@Table(name = "parcel")
public class Parcel implements Serializable {
    @Id
    private long id;

    private int zone;
    private Integer weight;
    private String label;

    @Column(nullable = false)
    private LocalDate sent;

    @ManyToOne(fetch = FetchType.EAGER)
    private Depot depot;

    @ManyToOne(fetch = FetchType.LAZY)
    private Depot origin;

    @OneToMany(mappedBy = "parcel")
    private List<Scan> scans;

    @Transient
    private String note = "";

    public long getId() {
        return id;
    }

    public int getZone() {
        return zone;
    }

    public Integer getWeight() {
        return weight;
    }

    public String getLabel() {
        return label;
    }

    public LocalDate getSent() {
        return sent;
    }

    public Depot getOrigin() {
        return origin;
    }

    public List<Scan> getScans() {
        return scans;
    }

    public String getNote() {
        return note;
    }

    public int getDoubleZone() {
        return 2 * zone;
    }
}
