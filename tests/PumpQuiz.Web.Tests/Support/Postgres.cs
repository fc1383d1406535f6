using Npgsql;

namespace PumpQuiz.Web.Tests.Support;

internal sealed class PostgresFactAttribute : FactAttribute
{
    public PostgresFactAttribute() =>
        Skip = Postgres.Cluster is null ? $"Needs PostgreSQL: put a throwaway cluster's connection string in {Postgres.Variable}." : null;
}

/// <summary>The name of a database that does not exist yet, and is dropped when the test ends.</summary>
internal sealed class Postgres : IDisposable
{
    public const string Variable = "PUMPQUIZ_TEST_POSTGRES";

    private readonly string name = $"pumpquiz_test_{Guid.NewGuid():N}";

    public static string Cluster => Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } connection ? connection : null;

    public string Connection => new NpgsqlConnectionStringBuilder(Cluster) { Database = name }.ToString();

    public static void Run(string connection, string sql)
    {
        using var source = NpgsqlDataSource.Create(connection);
        using var command = source.CreateCommand(sql);
        command.ExecuteNonQuery();
    }

    public void Dispose() => Run(Cluster, $"DROP DATABASE IF EXISTS {name} WITH (FORCE)");
}
