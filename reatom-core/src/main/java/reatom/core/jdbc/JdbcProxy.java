package reatom.core.jdbc;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import reatom.core.async.worker.AsyncErrors;

/** Stands in for a connection, a statement, a result or the metadata, and hands each call to {@link AbortableConnection}. */
final class JdbcProxy implements InvocationHandler {
    private static final Pattern ROLLBACK = Pattern.compile("\\s*rollback\\b[\\w\\s]*;?\\s*", Pattern.CASE_INSENSITIVE);

    private final AbortableConnection connection;
    private final Object target;

    /** What this was got from, or null for the connection. */
    private final @Nullable JdbcProxy parent;

    /** The text of a prepared statement. */
    private final @Nullable String sql;

    private final Object proxy;

    /** The results that a statement has given since it last ran. */
    private final List<ResultSet> results = new ArrayList<>(0);

    private JdbcProxy(
            AbortableConnection connection,
            Class<?> type,
            Object target,
            @Nullable JdbcProxy parent,
            @Nullable String sql) {
        this.connection = connection;
        this.target = target;
        this.parent = parent;
        this.sql = sql;
        this.proxy = Proxy.newProxyInstance(JdbcProxy.class.getClassLoader(), new Class<?>[] {type}, this);
    }

    static Connection of(AbortableConnection connection, Connection target) {
        return (Connection) new JdbcProxy(connection, Connection.class, target, null, null).proxy;
    }

    @Override
    public @Nullable Object invoke(Object self, Method method, @Nullable Object @Nullable [] arguments)
            throws SQLException {
        Object first = arguments == null ? null : arguments[0];
        String name = method.getName();
        if (method.getDeclaringClass() == Object.class && !name.equals("toString")) {
            return name.equals("equals") ? (Object) (self == first) : (Object) System.identityHashCode(self);
        }
        if (name.equals("unwrap") && first instanceof Class<?> type && type.isInstance(self)) {
            return self;
        }
        SqlCall<@Nullable Object> call = () -> callTarget(method, arguments);
        Object result;
        if (target instanceof Connection) {
            result = onConnection(name, first, call);
        } else if (target instanceof Statement statement) {
            result = onStatement(statement, name, first instanceof String text ? text : sql, call);
        } else if (target instanceof ResultSet rows) {
            result = onResult(rows, name, call);
        } else {
            result = connection.<@Nullable Object>pass(call);
        }
        return result == null ? null : wrap(method.getReturnType(), result, first);
    }

    private @Nullable Object onConnection(String name, @Nullable Object first, SqlCall<@Nullable Object> call)
            throws SQLException {
        return switch (name) {
            case "commit" -> connection.<@Nullable Object>commit(call);
            case "rollback" ->
                first == null
                        ? connection.<@Nullable Object>endTransaction(call)
                        : connection.<@Nullable Object>pass(call);
            case "setAutoCommit" ->
                Boolean.TRUE.equals(first)
                        ? connection.<@Nullable Object>changeSettingThatCommits(call)
                        : connection.<@Nullable Object>pass(call);
            case "setTransactionIsolation" -> connection.<@Nullable Object>changeSettingThatCommits(call);
            case "close", "abort" -> connection.<@Nullable Object>close(call);
            default -> connection.<@Nullable Object>pass(call);
        };
    }

    private @Nullable Object onStatement(
            Statement statement, String name, @Nullable String text, SqlCall<@Nullable Object> call)
            throws SQLException {
        boolean executes = name.startsWith("execute");
        if (executes || name.equals("close")) {
            // Either closes the statement's results.
            results.forEach(connection.openResults::remove);
            results.clear();
        }
        return executes && (text == null || !ROLLBACK.matcher(text).matches())
                ? connection.<@Nullable Object>execute(statement, call)
                : connection.<@Nullable Object>pass(call);
    }

    private @Nullable Object onResult(ResultSet rows, String name, SqlCall<@Nullable Object> call) throws SQLException {
        if (name.equals("close")) {
            connection.openResults.remove(rows);
        }
        // A database may do most of a query's work while its rows are read.
        boolean works = switch (name) {
            case "next", "last", "absolute", "relative", "insertRow", "updateRow", "deleteRow" -> true;
            default -> false;
        };
        return works && requireNonNull(parent).target instanceof Statement statement
                ? connection.<@Nullable Object>execute(statement, call)
                : connection.<@Nullable Object>pass(call);
    }

    /** Leaves no way back to the driver's connection but {@code unwrap}. */
    private Object wrap(Class<?> type, Object result, @Nullable Object first) {
        boolean isStatement = Statement.class.isAssignableFrom(type);
        if (!isStatement && type != Connection.class && type != ResultSet.class && type != DatabaseMetaData.class) {
            return result;
        }
        for (JdbcProxy source = parent; source != null; source = source.parent) {
            if (type != ResultSet.class && type.isInstance(source.proxy)) {
                return source.proxy;
            }
        }
        if (result instanceof ResultSet rows && target instanceof Statement && connection.openResults.add(rows)) {
            results.add(rows);
        }
        return new JdbcProxy(connection, type, result, this, first instanceof String text ? text : null).proxy;
    }

    private @Nullable Object callTarget(Method method, @Nullable Object @Nullable [] arguments) {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException thrown) {
            throw AsyncErrors.rethrow(requireNonNull(thrown.getCause()));
        } catch (IllegalAccessException impossible) {
            throw new LinkageError("The interfaces of java.sql are public", impossible);
        }
    }
}
