package reatom.core.persist;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.UUID;

/** Values of every common type, from a seed. The released fixtures hold those of seed 1, so what a seed gives must not change. */
final class SampleValues {
    private SampleValues() {}

    record Times(
            LocalDate date,
            LocalTime time,
            LocalDateTime local,
            Instant instant,
            OffsetDateTime offset,
            ZonedDateTime zoned,
            Duration duration,
            Period period,
            Year year,
            YearMonth yearMonth,
            MonthDay monthDay,
            Month month,
            DayOfWeek day,
            Date legacy) {}

    record Numbers(byte small, int whole, long large, float single, double real, BigDecimal exact, BigInteger huge) {}

    record Sample(
            String text,
            char letter,
            boolean flag,
            Numbers numbers,
            Times times,
            UUID id,
            Locale locale,
            Path path,
            Optional<String> maybe,
            List<Month> months,
            Set<Long> set,
            Map<Month, LocalDate> byMonth) {}

    static Sample of(long seed) {
        Random random = new Random(seed);
        Instant instant =
                Instant.ofEpochSecond(random.nextInt() * 20L, (long) random.nextInt(2) * random.nextInt(999_999_999));
        ZoneId zone = ZoneId.of(
                List.of("Europe/Paris", "UTC", "Z", "+05:30", "Etc/GMT+3").get((int) (seed - 1) % 5));
        ZonedDateTime zoned = instant.atZone(zone);
        return new Sample(
                "Zoë \"日本\" " + (char) random.nextInt(0x10000),
                (char) random.nextInt(0x100),
                random.nextBoolean(),
                new Numbers(
                        (byte) random.nextInt(),
                        random.nextInt(),
                        random.nextLong(),
                        Float.intBitsToFloat(random.nextInt()),
                        Double.longBitsToDouble(random.nextLong()),
                        BigDecimal.valueOf(random.nextLong(), random.nextInt(80) - 40),
                        new BigInteger(200, random)),
                new Times(
                        zoned.toLocalDate(),
                        zoned.toLocalTime(),
                        zoned.toLocalDateTime(),
                        instant,
                        instant.atOffset(ZoneOffset.ofHours(random.nextInt(25) - 12)),
                        zoned,
                        Duration.ofNanos(random.nextLong()),
                        Period.of(random.nextInt(3), -random.nextInt(20), random.nextInt(50)),
                        Year.from(zoned),
                        YearMonth.from(zoned),
                        MonthDay.from(zoned),
                        zoned.getMonth(),
                        zoned.getDayOfWeek(),
                        Date.from(Instant.ofEpochMilli(random.nextInt() * 999L))),
                new UUID(random.nextLong(), random.nextLong()),
                Locale.CANADA_FRENCH,
                Path.of("notes.txt"),
                random.nextBoolean() ? Optional.of("") : Optional.empty(),
                List.of(Month.JANUARY, Month.DECEMBER),
                Set.of(random.nextLong(), 1L),
                Map.of(zoned.getMonth(), zoned.toLocalDate()));
    }

    /** A class with final fields, as Kotlin makes of a data class with defaults. */
    static final class Frozen {
        private final int width;
        private final List<String> tags;

        Frozen() {
            this(0, List.of());
        }

        Frozen(int width, List<String> tags) {
            this.width = width;
            this.tags = tags;
        }

        public int getWidth() {
            return width;
        }

        public List<String> getTags() {
            return tags;
        }
    }
}
