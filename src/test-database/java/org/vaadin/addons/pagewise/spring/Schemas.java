package org.vaadin.addons.pagewise.spring;

import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Inheritance;
import jakarta.persistence.InheritanceType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.Transient;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.ZonedDateTime;
import java.util.Calendar;
import java.util.Date;
import java.util.UUID;
import java.util.function.Function;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.data.jpa.repository.EntityGraph;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.JpaSpecificationExecutor;

/** The kinds of entity that applications have. Each row also has a serial number, by which the tests know it. */
public final class Schemas {
    private Schemas() {}

    public interface Numbered extends Serializable {
        int getSerial();
    }

    @MappedSuperclass
    public abstract static class Base implements Numbered {
        int serial;
        int grade;

        @Override
        public int getSerial() {
            return serial;
        }
    }

    @MappedSuperclass
    public abstract static class WithId<I extends Serializable> extends Base {
        @Id
        I id;
    }

    /** Declared in an order that is not that of the names. */
    public enum Stage {
        NEW,
        PAID,
        BOXED,
        SENT,
        LOST
    }

    public record Money(long cents) implements Serializable {}

    public static class MoneyAsCents implements AttributeConverter<Money, Long> {
        @Override
        public Long convertToDatabaseColumn(Money money) {
            return money == null ? null : money.cents();
        }

        @Override
        public Money convertToEntityAttribute(Long cents) {
            return cents == null ? null : new Money(cents);
        }
    }

    public static class EmptyAsNull implements AttributeConverter<String, String> {
        @Override
        public String convertToDatabaseColumn(String text) {
            return text == null || text.isEmpty() ? null : text;
        }

        @Override
        public String convertToEntityAttribute(String text) {
            return text == null ? "" : text;
        }
    }

    @Embeddable
    public static class Address implements Serializable {
        String town;
        Integer house;
    }

    /** A UUID for an id, and an attribute of every type. */
    @Entity(name = "sample")
    public static class Sample extends WithId<UUID> {
        Byte aByte;
        Short aShort;
        Long aLong;
        Float aFloat;
        Double aDouble;

        @Column(precision = 20, scale = 4)
        BigDecimal aDecimal;

        BigInteger aBigInteger;
        Boolean aBoolean;
        Character aCharacter;
        String aString;
        UUID aUuid;
        byte[] someBytes;
        LocalDate aLocalDate;
        LocalTime aLocalTime;
        LocalDateTime aLocalDateTime;
        OffsetTime anOffsetTime;
        OffsetDateTime anOffsetDateTime;
        ZonedDateTime aZonedDateTime;
        Instant anInstant;
        Duration aDuration;
        Year aYear;
        Date aDate;
        Calendar aCalendar;

        @Enumerated(EnumType.STRING)
        Stage namedStage;

        @Enumerated(EnumType.ORDINAL)
        Stage numberedStage;

        @Convert(converter = MoneyAsCents.class)
        Money price;

        @Convert(converter = EmptyAsNull.class)
        String remark;

        Address address;
    }

    /** A string for an id, mapped by its getters, in a hierarchy of joined tables. */
    @Entity(name = "vehicle")
    @Inheritance(strategy = InheritanceType.JOINED)
    public static class Vehicle implements Numbered {
        String code;
        int number;
        int level;

        @Id
        public String getPlate() {
            return code;
        }

        void setPlate(String plate) {
            code = plate;
        }

        @Override
        public int getSerial() {
            return number;
        }

        void setSerial(int serial) {
            number = serial;
        }

        public int getGrade() {
            return level;
        }

        void setGrade(int grade) {
            level = grade;
        }

        @Transient
        public String getCaption() {
            return "Vehicle " + code;
        }
    }

    @Entity(name = "truck")
    public static class Truck extends Vehicle {
        Integer axles;

        public Integer getAxles() {
            return axles;
        }

        void setAxles(Integer axles) {
            this.axles = axles;
        }
    }

    /** An abstract entity that has no table, only those of its subclasses. */
    @Entity(name = "payment")
    @Inheritance(strategy = InheritanceType.TABLE_PER_CLASS)
    public abstract static class Payment extends WithId<Long> {}

    @Entity(name = "cash")
    public static class Cash extends Payment {}

    @Entity(name = "cheque")
    public static class Cheque extends Payment {}

    @Embeddable
    public record LineId(int invoice, String article) implements Serializable {}

    @Entity(name = "line")
    public static class Line extends Base {
        @EmbeddedId
        LineId id;
    }

    public record ShelfId(long depot, int slot) implements Serializable {}

    /** An id class, of which one part is a lazy association. */
    @Entity(name = "shelf")
    @IdClass(ShelfId.class)
    public static class Shelf extends Base {
        @Id
        @ManyToOne(fetch = FetchType.LAZY)
        Depot depot;

        @Id
        int slot;
    }

    /** An id whose column has another name, which a native query cannot be sorted by. */
    @Entity(name = "sticker")
    public static class Sticker extends Base {
        @Id
        @Column(name = "sticker_number")
        long id;
    }

    /** Its table is written by hand, and disagrees with it in every attribute. */
    @Entity(name = "legacy")
    public static class Legacy extends WithId<Long> {
        @Column(nullable = false)
        Double onReal;

        @Column(nullable = false)
        Float onFloat;

        @Column(nullable = false)
        @Enumerated(EnumType.STRING)
        Stage onEnum;

        @Column(nullable = false)
        LocalDate onTimestamp;

        @Column(nullable = false)
        Integer hasNulls;

        @Column(nullable = false)
        String anyCase;

        @Column(nullable = false)
        String padded;

        Integer zeroForNull;

        public int getZeroForNull() {
            return zeroForNull == null ? 0 : zeroForNull;
        }
    }

    public interface Samples extends JpaRepository<Sample, UUID>, JpaSpecificationExecutor<Sample> {}

    public interface Vehicles extends JpaRepository<Vehicle, String>, JpaSpecificationExecutor<Vehicle> {}

    public interface Trucks extends JpaRepository<Truck, String>, JpaSpecificationExecutor<Truck> {}

    public interface Payments extends JpaRepository<Payment, Long>, JpaSpecificationExecutor<Payment> {}

    public interface ParcelsWithOrigin extends JpaRepository<Parcel, Long>, JpaSpecificationExecutor<Parcel> {
        @Override
        @EntityGraph(attributePaths = "origin")
        <S extends Parcel, R> R findBy(
                Specification<Parcel> specification, Function<? super SpecificationFluentQuery<S>, R> query);
    }

    public interface Lines extends JpaRepository<Line, LineId>, JpaSpecificationExecutor<Line> {}

    public interface Shelves extends JpaRepository<Shelf, ShelfId>, JpaSpecificationExecutor<Shelf> {}

    public interface Legacies extends JpaRepository<Legacy, Long>, JpaSpecificationExecutor<Legacy> {}
}
