package org.vaadin.addons.pagewise.spring;

import com.vaadin.flow.component.html.H2;
import jakarta.persistence.EntityManager;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Year;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.function.IntFunction;
import org.vaadin.addons.pagewise.spring.Schemas.Stage;

/** Fills every table with ties and nulls, in an order that is not that of the ids. The property pagewise.seed gives other rows. */
final class Seed {
    static final int PARCELS = 230;
    static final int ROWS = 46;

    private static final List<String> TEXTS = List.of("", "a", "B", "it's", "100%", "é", "b");
    private static final Instant MOMENT = Instant.parse("2026-03-29T00:59:59.999998Z");

    private final ParcelDatabase database;
    private final Random random = new Random(Long.getLong("pagewise.seed", 20261220));

    private Seed(ParcelDatabase database) {
        this.database = database;
    }

    static void fill(ParcelDatabase database) {
        Seed seed = new Seed(database);
        seed.parcels();
        database.inTransaction(entities -> {
            for (int serial = 0; serial < ROWS; serial++) {
                entities.persist(seed.numbered(seed.sample(), serial));
                seed.keyed(entities, serial);
            }
        });
        seed.legacy();
    }

    private void parcels() {
        database.jdbc.update("INSERT INTO depot (id, city) VALUES (1, 'Oslo'), (2, 'Bern'), (3, NULL)");
        int scans = 0;
        for (int i = 0; i < PARCELS; i++) {
            int id = i * 37 % PARCELS + 1;
            LocalDate sent = LocalDate.of(2026, 1, 1 + random.nextInt(9));
            database.jdbc.update(
                    "INSERT INTO parcel (id, zone, weight, label, sent, depot_id, origin_id) VALUES (?, ?, ?, ?, ?, ?, ?)",
                    id,
                    random.nextInt(4),
                    maybe(6, n -> n),
                    maybe(TEXTS.size(), TEXTS::get),
                    java.sql.Date.valueOf(sent),
                    maybe(3, n -> n + 1),
                    maybe(3, n -> n + 1));
            for (int left = random.nextInt(4); left > 0; left--) {
                database.jdbc.update(
                        "INSERT INTO scan (id, gate, parcel_id) VALUES (?, ?, ?)", ++scans, random.nextInt(4), id);
            }
        }
    }

    private Schemas.Sample sample() {
        Schemas.Sample sample = new Schemas.Sample();
        sample.id = new UUID(random.nextLong() & ~0xF000L | 0x4000L, random.nextLong() >>> 2 | Long.MIN_VALUE);
        sample.aByte = maybe(4, n -> (byte) (n * 80 - 128));
        sample.aShort = maybe(4, n -> (short) (n * 9_000 - 10_000));
        sample.aLong = maybe(4, n -> Long.MAX_VALUE - n);
        sample.aFloat = maybe(4, n -> 0.1f + 0.2f * n);
        sample.aDouble = maybe(4, n -> 0.1 + 0.2 * n);
        sample.aDecimal = maybe(4, n -> BigDecimal.valueOf(n - 1, 4));
        sample.aBigInteger = maybe(4, n -> BigInteger.TEN.pow(n * 5));
        sample.aBoolean = maybe(2, n -> n == 0);
        sample.aCharacter = maybe(4, "aBc'"::charAt);
        sample.aString = maybe(TEXTS.size(), TEXTS::get);
        sample.aUuid = maybe(4, n -> UUID.nameUUIDFromBytes(new byte[] {(byte) n}));
        sample.someBytes = maybe(4, n -> new byte[] {(byte) (n * 70), 1});
        sample.aLocalDate = maybe(4, n -> LocalDate.of(1968 + n, 2, 28));
        sample.aLocalTime = maybe(4, n -> LocalTime.of(n * 7, 30, 15));
        sample.aLocalDateTime = maybe(4, n -> LocalDateTime.ofInstant(moment(n), ZoneOffset.UTC));
        sample.anOffsetTime = maybe(4, n -> LocalTime.of(8 + n, 0).atOffset(ZoneOffset.ofHours(n % 2 * 3)));
        sample.anOffsetDateTime = maybe(4, n -> moment(n).atOffset(ZoneOffset.ofHours(2 - n)));
        sample.aZonedDateTime = maybe(4, n -> moment(n).atZone(ZoneId.of("Europe/Oslo")));
        sample.anInstant = maybe(4, Seed::moment);
        sample.aDuration = maybe(4, n -> Duration.ofMillis(n * 1_500L));
        sample.aYear = maybe(4, n -> Year.of(1999 + n));
        sample.aDate = maybe(4, n -> new Date(MOMENT.toEpochMilli() + n));
        sample.aCalendar = maybe(4, n -> new GregorianCalendar(2026, n, 1));
        sample.namedStage = maybe(5, n -> Stage.values()[n]);
        sample.numberedStage = maybe(5, n -> Stage.values()[n]);
        sample.price = maybe(4, n -> new Schemas.Money(n * 450L));
        sample.remark = TEXTS.get(random.nextInt(3));
        sample.address = new Schemas.Address();
        sample.address.town = maybe(3, TEXTS::get);
        sample.address.house = maybe(3, n -> n);
        return sample;
    }

    private void keyed(EntityManager entities, int serial) {
        int mixed = serial * 17 % ROWS;
        Schemas.Vehicle vehicle = new Schemas.Vehicle();
        if (serial % 5 > 0) {
            Schemas.Truck truck = new Schemas.Truck();
            truck.axles = maybe(3, n -> n + 2);
            vehicle = truck;
        }
        vehicle.code = "aBé_'".charAt(mixed % 5) + "-" + mixed;
        vehicle.number = serial;
        vehicle.level = random.nextInt(4);
        entities.persist(vehicle);

        Schemas.Line line = numbered(new Schemas.Line(), serial);
        line.id = new Schemas.LineId(mixed / 3, "xYz".substring(mixed % 3));
        entities.persist(line);

        Schemas.Shelf shelf = numbered(new Schemas.Shelf(), serial);
        shelf.depot = entities.getReference(Depot.class, mixed % 3 + 1L);
        shelf.slot = mixed / 3;
        entities.persist(shelf);

        Schemas.Payment payment = numbered(serial % 3 == 0 ? new Schemas.Cash() : new Schemas.Cheque(), serial);
        payment.id = (long) mixed;
        entities.persist(payment);

        Schemas.Sticker sticker = numbered(new Schemas.Sticker(), serial);
        sticker.id = mixed;
        entities.persist(sticker);
    }

    private void legacy() {
        String stages = "ENUM('NEW', 'PAID', 'BOXED', 'SENT', 'LOST')";
        // The types of: a float, an enum, a time, and a text that ignores case.
        List<String> types =
                switch (database.engine) {
                    case H2 -> List.of("REAL", stages, "TIMESTAMP(6)", "VARCHAR_IGNORECASE(9)");
                    case POSTGRESQL -> List.of("REAL", "stage", "TIMESTAMP(6)", "CITEXT");
                    case MARIADB, MYSQL ->
                        List.of("FLOAT", stages, "DATETIME(6)", "VARCHAR(9) COLLATE utf8mb4_unicode_ci");
                    case SQLITE -> List.of("REAL", "TEXT", "TIMESTAMP", "TEXT COLLATE NOCASE");
                };
        if (database.engine == Engine.POSTGRESQL) {
            database.jdbc.execute("CREATE EXTENSION citext");
            database.jdbc.execute("CREATE TYPE stage AS " + stages);
        }
        database.jdbc.execute("DROP TABLE legacy");
        database.jdbc.execute(("CREATE TABLE legacy (id BIGINT PRIMARY KEY, serial INT NOT NULL, grade INT NOT NULL,"
                        + " onReal %1$s NOT NULL, onFloat %1$s NOT NULL, onEnum %2$s NOT NULL,"
                        + " onTimestamp %3$s NOT NULL, hasNulls INT, anyCase %4$s NOT NULL, padded CHAR(4) NOT NULL,"
                        + " zeroForNull INT)")
                .formatted(types.toArray()));
        for (int serial = 0; serial < ROWS; serial++) {
            database.jdbc.update(
                    "INSERT INTO legacy VALUES (?, ?, ?, ?, ?, '" + Stage.values()[random.nextInt(5)]
                            + "', ?, ?, ?, ?, ?)",
                    serial * 17 % ROWS,
                    serial,
                    random.nextInt(4),
                    0.1 + 0.2 * random.nextInt(4),
                    1.1234567 + 0.2 * random.nextInt(4),
                    Timestamp.valueOf(LocalDateTime.of(2026, 1, 1 + random.nextInt(3), 5 * random.nextInt(3), 0)),
                    maybe(3, n -> n),
                    Arrays.asList("a", "A", "b", "B", "c").get(random.nextInt(5)),
                    Arrays.asList("a", "ab", "b").get(random.nextInt(3)),
                    maybe(3, n -> n - 1));
        }
    }

    private <E extends Schemas.Base> E numbered(E entity, int serial) {
        entity.serial = serial;
        entity.grade = random.nextInt(4);
        return entity;
    }

    /** Microseconds apart, across a second, at the start of summer time. */
    private static Instant moment(int n) {
        return MOMENT.plusNanos(n * 1_000L);
    }

    private <V> V maybe(int choices, IntFunction<V> value) {
        return random.nextInt(4) == 0 ? null : value.apply(random.nextInt(choices));
    }
}
