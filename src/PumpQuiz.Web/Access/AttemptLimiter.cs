using System.Net;
using System.Net.Sockets;
using Microsoft.EntityFrameworkCore;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Access;

/// <summary>Counts guesses at passwords and short codes, in the database so that more instances do not mean more guesses.</summary>
[Service]
internal sealed class AttemptLimiter(Database database, WriteQueue writes, TimeProvider clock)
{
    public const int PeriodMinutes = 15;

    private long Period => clock.GetUtcNow().ToUnixTimeSeconds() / (60 * PeriodMinutes);

    /// <summary>The client's address. One IPv6 client has a whole /64 to choose from, so that counts as one address.</summary>
    public static string AddressOf(HttpContext context) => context.Connection.RemoteIpAddress switch
    {
        { IsIPv4MappedToIPv6: true } mapped => mapped.MapToIPv4().ToString(),
        { AddressFamily: AddressFamily.InterNetworkV6 } address => Convert.ToHexString(address.GetAddressBytes(), 0, 8),
        var address => (address ?? IPAddress.None).ToString(),
    };

    public static void Refuse(HttpResponse response)
    {
        response.StatusCode = StatusCodes.Status429TooManyRequests;
        response.Headers.RetryAfter = $"{60 * PeriodMinutes}";
    }

    public Task<int> CountAsync(string guesser)
    {
        var period = Period;
        return database.ReadAsync(store => Count(store, period, guesser).FirstOrDefaultAsync());
    }

    /// <summary>Adds to the count for this period, or with -1 takes back a guess that was right, and gives the new count.</summary>
    public Task<int> AddAsync(string guesser, int guesses = 1)
    {
        var period = Period;
        return writes.RunAsync($"guess {guesser}", store =>
        {
            store.Database.ExecuteSql($"""
                INSERT INTO "Guesses" ("Period", "Guesser", "Count") VALUES ({period}, {guesser}, {Math.Max(0, guesses)})
                ON CONFLICT ("Period", "Guesser") DO UPDATE SET "Count" = "Guesses"."Count" + {guesses}
                """);
            store.Guesses.Where(row => row.Period < period - 1).ExecuteDelete();
            return Count(store, period, guesser).Single();
        });
    }

    private static IQueryable<int> Count(PumpQuizDbContext store, long period, string guesser) =>
        store.Guesses.Where(row => row.Period == period && row.Guesser == guesser).Select(row => row.Count);
}
