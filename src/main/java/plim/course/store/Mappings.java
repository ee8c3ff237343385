package plim.course.store;

import java.sql.Types;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.argument.AbstractArgumentFactory;
import org.jdbi.v3.core.argument.Argument;
import org.jdbi.v3.core.config.ConfigRegistry;
import org.jdbi.v3.core.mapper.RowMapperFactory;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jdbi.v3.core.statement.StatementExceptions;
import plim.course.Points;

/** How Java's types meet columns: records by their components' names, instants without the machine's time zone. */
final class Mappings {
    private Mappings() {}

    static Jdbi install(Jdbi jdbi) {
        RowMapperFactory records = (type, config) -> type instanceof Class<?> named && named.isRecord()
                ? Optional.of(ConstructorMapper.of(named))
                : Optional.empty();
        return jdbi.registerRowMapper(records)
                .registerArgument(new InstantArguments())
                .registerColumnMapper(Instant.class, (row, column, context) -> {
                    OffsetDateTime time = row.getObject(column, OffsetDateTime.class);
                    return time == null ? null : time.toInstant();
                })
                .registerArgument(new FractionArguments())
                .registerColumnMapper(BigFraction.class, (row, column, context) -> {
                    String text = row.getString(column);
                    return text == null ? null : Points.ofExact(text);
                })
                // The other renderings would copy bound values, secrets among them, into the log.
                .configure(
                        StatementExceptions.class,
                        config -> config.setMessageRendering(StatementExceptions.MessageRendering.NONE));
    }

    private static final class InstantArguments extends AbstractArgumentFactory<Instant> {
        InstantArguments() {
            super(Types.TIMESTAMP_WITH_TIMEZONE);
        }

        @Override
        protected Argument build(Instant instant, ConfigRegistry config) {
            return (position, statement, context) -> statement.setObject(position, instant.atOffset(ZoneOffset.UTC));
        }
    }

    private static final class FractionArguments extends AbstractArgumentFactory<BigFraction> {
        FractionArguments() {
            super(Types.VARCHAR);
        }

        @Override
        protected Argument build(BigFraction fraction, ConfigRegistry config) {
            return (position, statement, context) -> statement.setString(position, Points.exact(fraction));
        }
    }
}
