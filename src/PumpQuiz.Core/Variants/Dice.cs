using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;

namespace PumpQuiz.Core.Variants;

/// <summary>
/// Random numbers that depend only on what they are for, so that one student's draws never move another's. Tests pin the algorithm:
/// SHA-256 of the seed, student and subject makes a key, and SplitMix64 mixes it with the draw's name and attempt.
/// </summary>
public readonly struct Dice
{
    private readonly ulong key;

    public Dice(string seed, string student, string subject)
    {
        var message = FormattableString.Invariant($"{seed.Length}:{seed}{student.Length}:{student}{subject}");
        key = BinaryPrimitives.ReadUInt64LittleEndian(SHA256.HashData(Encoding.UTF8.GetBytes(message)));
    }

    /// <summary>Dice that need no secret, for the samples that calibrate and check a problem.</summary>
    internal Dice(ulong key) => this.key = Mix(key);

    /// <summary>A whole number from 0 to count − 1.</summary>
    public long Roll(string name, int attempt, long count)
    {
        var state = key;
        foreach (var letter in name)
        {
            state = Mix(state ^ letter);
        }

        return (long)Math.BigMul(Mix(state ^ Mix((ulong)attempt)), (ulong)count, out _);
    }

    /// <summary>The numbers from 0 to count − 1 in a random order.</summary>
    public ImmutableArray<int> Shuffle(string name, int attempt, int count)
    {
        var order = Enumerable.Range(0, count).ToArray();
        for (var last = count - 1; last > 0; last--)
        {
            var other = Roll(FormattableString.Invariant($"{name}#{last}"), attempt, last + 1);
            (order[last], order[other]) = (order[other], order[last]);
        }

        return [.. order];
    }

    internal static ulong Mix(ulong state)
    {
        state += 0x9E3779B97F4A7C15;
        state = (state ^ (state >> 30)) * 0xBF58476D1CE4E5B9;
        state = (state ^ (state >> 27)) * 0x94D049BB133111EB;
        return state ^ (state >> 31);
    }
}
