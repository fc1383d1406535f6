namespace PumpQuiz.Documents.Pdf;

/// <summary>
/// Streams numbered objects to a file, keeping only where each began. Nothing in the file depends on the clock or on chance.
/// </summary>
internal sealed class PdfObjects
{
    private const int Batch = 96 * 1024;

    private readonly Stream stream;
    private readonly PdfBuffer pending = new();
    private readonly List<long> offsets = [];
    private long flushed;

    public PdfObjects(Stream stream)
    {
        this.stream = stream;

        // The high bytes tell tools that the file is binary.
        pending.Put("%PDF-1.7\n%âã\n"u8);
    }

    private long Position => flushed + pending.Written.Length;

    public static string References(IEnumerable<int> numbers) => string.Join(' ', numbers.Select(number => $"{number} 0 R"));

    /// <summary>A number for an object that will be written later.</summary>
    public int Reserve()
    {
        offsets.Add(0);
        return offsets.Count;
    }

    public int Add(string body, int number = 0)
    {
        number = number == 0 ? Reserve() : number;
        Begin(number).Put(body);
        End();
        return number;
    }

    public int Add(ReadOnlySpan<byte> body)
    {
        var number = Reserve();
        Begin(number).Put(body);
        End();
        return number;
    }

    /// <summary>Starts a reserved object, whose body the caller puts in the buffer before it calls <see cref="End"/>.</summary>
    public PdfBuffer Begin(int number)
    {
        offsets[number - 1] = Position;
        return pending.Put(number).Put("0 obj\n"u8);
    }

    public void End()
    {
        pending.Put("\nendobj\n"u8);
        FlushBeyond(Batch);
    }

    public void Finish(int catalog, int information)
    {
        var table = Position;
        pending.Put("xref\n0 "u8).Put(offsets.Count + 1).Put("\n0000000000 65535 f \n"u8);
        Span<byte> entry = [.. "0000000000 00000 n \n"u8];
        foreach (var offset in offsets)
        {
            offset.TryFormat(entry, out _, "D10", CultureInfo.InvariantCulture);
            pending.Put(entry);
            FlushBeyond(Batch);
        }

        pending.Put(
            $"trailer\n<</Size {offsets.Count + 1}/Root {catalog} 0 R/Info {information} 0 R>>\nstartxref\n{table}\n%%EOF\n");
        FlushBeyond(0);
    }

    private void FlushBeyond(int length)
    {
        if (pending.Written.Length > length)
        {
            stream.Write(pending.Written);
            flushed = Position;
            pending.Clear();
        }
    }
}
