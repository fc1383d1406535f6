using System.Reflection;
using System.Text.Json.Nodes;
using Json.Schema;
using PumpQuiz.Core.Input;
using PumpQuiz.Core.Problems;
using PumpQuiz.Files.Schemas;

namespace PumpQuiz.Files.Tests.Schemas;

public class SchemaTests
{
    [Fact]
    public void Every_problem_in_the_bank_fits_the_schema()
    {
        var schema = JsonSchema.FromText(Schema.Problem.ReadJson());
        var files = Directory.GetFiles(Repository.PathTo("problem-bank"), "*.yaml", SearchOption.AllDirectories)
            .Where(path => !Path.GetFileName(path).StartsWith('_')).ToList();

        Assert.NotEmpty(files);
        Assert.All(files, path => Assert.True(Fits(schema, File.ReadAllText(path)), path));
        Assert.False(Fits(schema, "text: t\nask: { y: { unti: m } }"));
    }

    [Fact]
    public void Every_assignment_in_the_manual_fits_the_schema()
    {
        var schema = JsonSchema.FromText(Schema.Assignment.ReadJson());
        var blocks = File.ReadAllText(Repository.PathTo("docs", "assignments.md")).Split("```yaml\n").Skip(1)
            .Select(rest => rest.Split("```")[0]).ToList();

        Assert.NotEmpty(blocks);
        Assert.All(blocks, yaml => Assert.True(Fits(schema, yaml), yaml));
        Assert.False(Fits(schema, "title: t\nproblems: [{ one-off: [a, b] }]"));
    }

    [Fact]
    public void Every_set_of_keys_that_a_reader_takes_is_in_a_schema()
    {
        var offered = new[] { Schema.Problem, Schema.Assignment }.SelectMany(schema => KeySets(JsonNode.Parse(schema.ReadJson()))).ToList();
        var taken = new[] { typeof(Problem), typeof(Schema) }.SelectMany(type => type.Assembly.GetTypes())
            .SelectMany(type => type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic))
            .Where(field => field.FieldType == typeof(string[]) && field.Name.EndsWith("Keys", StringComparison.Ordinal)).ToList();

        Assert.True(taken.Count > 20);
        Assert.All(taken, field => Assert.True(offered.Exists(keys => keys.IsSupersetOf((string[])field.GetValue(null))),
            $"{field.DeclaringType.Name}.{field.Name}"));
    }

    private static IEnumerable<HashSet<string>> KeySets(JsonNode node) => node switch
    {
        JsonObject map => map.SelectMany(entry => KeySets(entry.Value))
            .Append([.. (map["properties"] as JsonObject ?? []).Select(entry => entry.Key)]),
        JsonArray list => list.SelectMany(KeySets),
        _ => [],
    };

    private static bool Fits(JsonSchema schema, string yaml) => schema.Evaluate(AsJson(YamlReader.Read("a.yaml", yaml, []))).IsValid;

    // Types are guessed as an editor's YAML parser guesses them.
    private static JsonNode AsJson(Node node) => node switch
    {
        MapNode map => new JsonObject(map.Entries.Select(entry => KeyValuePair.Create(entry.Key.Value, AsJson(entry.Value)))),
        ListNode list => new JsonArray([.. list.Items.Select(AsJson)]),
        TextNode { Text.Value: "" } => null,
        TextNode { Text.Value: "true" or "false" } flag => flag.Text.Value == "true",
        _ => ((TextNode)node).Text.Value is var text
            && decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : text,
    };
}
