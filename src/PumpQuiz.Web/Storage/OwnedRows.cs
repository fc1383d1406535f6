using System.Data.Common;
using System.Runtime.CompilerServices;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;

namespace PumpQuiz.Web.Storage;

/// <summary>
/// All the rows that belong to a course, to some classes, or to one student in them. A table says whose its rows are by having
/// columns named CourseId, ClassId and StudentId, so a new table is erased and downloaded with no change here.
/// </summary>
/// <param name="CourseId">Null to take only the rows of the classes.</param>
/// <param name="StudentIds">The spellings of one student's id; null for everyone.</param>
internal sealed record OwnedRows(string? CourseId, IReadOnlyList<string> ClassIds, IReadOnlyList<string>? StudentIds = null)
{
    /// <summary>As part of a transaction.</summary>
    public void Delete(PumpQuizDbContext store) => store.WithoutSubmissionGuard(() =>
    {
        foreach (var table in TablesIn(store))
        {
            var (rows, values) = Selection(table);
            store.Database.ExecuteSql(FormattableStringFactory.Create("DELETE " + rows, [.. values]));
        }
    });

    /// <summary>A table comes before those that it refers to, which is an order in which they can be emptied.</summary>
    public IEnumerable<IEntityType> TablesIn(PumpQuizDbContext store) => store.Model.GetEntityTypes()
        .Where(table => OwnerConditions(table).Any() && (StudentIds is null || Has(table, "StudentId")))
        .OrderByDescending(Depth);

    /// <summary>Gives the reader once for each row.</summary>
    public IEnumerable<DbDataReader> Read(PumpQuizDbContext store, IEntityType table)
    {
        var (rows, values) = Selection(table);
        store.Database.OpenConnection();
        using var command = store.Database.GetDbConnection().CreateCommand();
        command.CommandText = "SELECT * " + string.Format(CultureInfo.InvariantCulture, rows, [.. values.Select((_, i) => $"@p{i}")]);
        foreach (var (i, value) in values.Index())
        {
            var parameter = command.CreateParameter();
            parameter.ParameterName = $"p{i}";
            parameter.Value = value;
            command.Parameters.Add(parameter);
        }

        using var reader = command.ExecuteReader();
        while (reader.Read())
        {
            yield return reader;
        }
    }

    private static bool Has(IEntityType table, string column) => table.FindProperty(column) is not null;

    private static int Depth(IEntityType table) => table.GetForeignKeys().Where(key => key.PrincipalEntityType != table)
        .Select(key => 1 + Depth(key.PrincipalEntityType)).DefaultIfEmpty().Max();

    private IEnumerable<(string Column, IReadOnlyList<string> Values)> OwnerConditions(IEntityType table)
    {
        if (CourseId is not null && (table.ClrType == typeof(CourseRow) || Has(table, "CourseId")))
        {
            yield return (table.ClrType == typeof(CourseRow) ? "Id" : "CourseId", [CourseId]);
        }

        if (ClassIds.Count > 0 && (table.ClrType == typeof(ClassRow) || Has(table, "ClassId")))
        {
            yield return (table.ClrType == typeof(ClassRow) ? "Id" : "ClassId", ClassIds);
        }
    }

    /// <summary>"FROM … WHERE …", with {0}, {1} and so on for the values. Only the model's own names enter the text.</summary>
    private (string Sql, List<object> Values) Selection(IEntityType table)
    {
        List<object> values = [];
        string Among(string column, IReadOnlyList<string> ids)
        {
            var places = Enumerable.Range(values.Count, ids.Count).Select(i => $"{{{i}}}").ToList();
            values.AddRange(ids);
            return $"\"{column}\" IN ({string.Join(", ", places)})";
        }

        var owner = string.Join(" OR ", OwnerConditions(table).Select(own => Among(own.Column, own.Values)));
        var student = StudentIds is null ? "" : $" AND {Among("StudentId", StudentIds)}";
        return ($"FROM \"{table.GetTableName()}\" WHERE ({owner}){student}", values);
    }
}
