using System.Drawing;
using Microsoft.ML.OnnxRuntime;
using PumpQuiz.Scans.Images;

namespace PumpQuiz.Scans.Handwriting;

/// <summary>The PP-OCRv5 text recogniser, on ONNX Runtime. It reads one line of writing, on this machine.</summary>
internal sealed class Recogniser : IDisposable
{
    // The model was trained on lines of this size, and reads worse from narrower ones.
    private const int Rows = 48, Columns = 320;
    private const float Negligible = 0.001f;

    private readonly InferenceSession session;

    /// <summary>By the model's class. The first means "nothing here".</summary>
    private readonly string alphabet;

    private Recogniser(string folder)
    {
        alphabet = $"\0{string.Concat(File.ReadLines(Path.Combine(folder, "ppocrv5_latin_dict.txt")).Select(line => line[0]))} ";

        // This version reports nothing from Linux or macOS. On Windows it would write to the system's event trace.
        OrtEnv.Instance().DisableTelemetryEvents();
        using var options = new SessionOptions { IntraOpNumThreads = 1, LogSeverityLevel = OrtLoggingLevel.ORT_LOGGING_LEVEL_FATAL };
        session = new InferenceSession(Path.Combine(folder, "latin_PP-OCRv5_rec_mobile_infer.onnx"), options);
    }

    /// <summary>Null where the model is missing, or the runtime does not load on this system.</summary>
    public static Recogniser? Load(string folder)
    {
        try
        {
            return new Recogniser(folder);
        }
        catch (Exception failure) when (failure is IOException or TypeInitializationException or TypeLoadException or OnnxRuntimeException
            or BadImageFormatException)
        {
            return null;
        }
    }

    /// <param name="line">The part of the image to read.</param>
    /// <param name="stretch">How much wider than it was written the model is to see it.</param>
    public SeenLine Read(GreyImage image, RectangleF line, float stretch)
    {
        var width = Math.Clamp((int)(line.Width / line.Height * Rows * stretch), 1, Columns);
        var scaled = image.Resampled(width, Rows, (x, y) => new(line.X + (x * line.Width / width), line.Y + (y * line.Height / Rows)));

        // Three equal colours from -1 to 1, padded with zeros as in training.
        var input = new float[3 * Rows * Columns];
        for (var row = 0; row < 3 * Rows; row++)
        {
            for (var x = 0; x < width; x++)
            {
                input[(row * Columns) + x] = (scaled[x, row % Rows] / 127.5f) - 1;
            }
        }

        using var tensor = OrtValue.CreateTensorValueFromMemory(input, [1, 3, Rows, Columns]);
        using var run = new RunOptions();
        using var output = session.Run(run, session.InputNames, [tensor], session.OutputNames);
        var strips = output[0].GetTensorDataAsSpan<float>().ToArray().Chunk(alphabet.Length)
            .Select(chances => alphabet.Zip(chances).Where(each => each.Second > Negligible).ToArray()).ToList();
        return new SeenLine(strips, line.X, line.Width / width * Columns / strips.Count);
    }

    public void Dispose() => session.Dispose();
}
