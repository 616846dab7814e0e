package org.vaadin.addons.pagewise.spring;

import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import jakarta.persistence.Temporal;
import jakarta.persistence.TemporalType;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.JpaSpecificationExecutor;

/** A row of awkward values, for filters. */
@Entity
@Table(name = "reading")
public class Reading implements Serializable {
    public enum Grade {
        LOW,
        MID,
        HIGH
    }

    @Id
    long id;

    String note;
    String code;
    Integer amount;

    @Column(precision = 10, scale = 2)
    BigDecimal price;

    @Enumerated(EnumType.STRING)
    Grade grade;

    Boolean checked;
    LocalDate due;
    Instant taken;
    LocalDateTime logged;

    @Temporal(TemporalType.DATE)
    Date billed;

    @ManyToOne
    Meter meter;

    @ElementCollection
    List<String> tags = new ArrayList<>();

    @ManyToMany
    List<Meter> spares = new ArrayList<>();

    @Entity(name = "Meter")
    @Table(name = "meter")
    public static class Meter implements Serializable {
        @Id
        long id;

        String name;
    }

    public record Brief(long id, String code) implements Serializable {}

    public interface Readings extends JpaRepository<Reading, Long>, JpaSpecificationExecutor<Reading> {}
}
