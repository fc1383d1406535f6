using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Serialization;
using PumpQuiz.Core;

namespace PumpQuiz.Files.Records;

/// <summary>
/// A variant's givens as they are read from a record. A large class has the same few names and values tens of thousands of times, so
/// each text is kept once, and no variant has a hash table of its own.
/// </summary>
internal sealed class StoredGivens(string[] names, string[] values) : IReadOnlyDictionary<string, string>
{
    public int Count => names.Length;

    public IEnumerable<string> Keys => names;

    public IEnumerable<string> Values => values;

    public string this[string key] => TryGetValue(key, out var value) ? value : throw new KeyNotFoundException(key);

    public bool ContainsKey(string key) => TryGetValue(key, out _);

    public bool TryGetValue(string key, [MaybeNullWhen(false)] out string value)
    {
        value = values.ElementAtOrDefault(Array.IndexOf(names, key));
        return value is not null;
    }

    public IEnumerator<KeyValuePair<string, string>> GetEnumerator() => names.Zip(values, KeyValuePair.Create).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal sealed class Converter : JsonConverter<IReadOnlyDictionary<string, string>>
    {
        private static readonly BoundedCache<string, string> Texts = new(20_000, text => text);
        private static readonly BoundedCache<string, string[]> Names = new(1_000, joined => joined.Split('\0'));

        public override IReadOnlyDictionary<string, string> Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options)
        {
            if (reader.TokenType != JsonTokenType.StartObject)
            {
                throw new JsonException();
            }

            Dictionary<string, string> givens = [];
            while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
            {
                var name = reader.GetString()!.Replace('\0', ' ');
                reader.Read();
                givens[name] = Texts[reader.GetString() ?? throw new JsonException()];
            }

            return new StoredGivens(givens.Count == 0 ? [] : Names[string.Join('\0', givens.Keys)], [.. givens.Values]);
        }

        public override void Write(Utf8JsonWriter writer, IReadOnlyDictionary<string, string> value, JsonSerializerOptions options)
        {
            writer.WriteStartObject();
            foreach (var (name, text) in value)
            {
                writer.WriteString(name, text);
            }

            writer.WriteEndObject();
        }
    }
}
