using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Options;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Access;

/// <summary>The lecturer's password, and the one-time token that sets it.</summary>
internal sealed class Account(Database database)
{
    public const int ShortestPassword = 12;

    private const string Password = "password";
    private const string SetUp = "set-up token";

    // PBKDF2 with HMAC-SHA512, at the count that OWASP advises for it.
    private readonly PasswordHasher<Account> hasher = new(Options.Create(new PasswordHasherOptions { IterationCount = 220_000 }));

    /// <summary>Why a new password will not do; null where it will.</summary>
    public static string? FaultOf(string password, string again) =>
        password.Length < ShortestPassword ? $"Choose a password of at least {ShortestPassword} characters."
        : password != again ? "The two passwords differ." : null;

    /// <summary>The token that is waiting to be used. One is made where there is no password yet, or it is to be reset.</summary>
    public async Task<string?> OfferSetUpAsync(bool reset)
    {
        if (reset || (await ValueOfAsync(Password) is null && await ValueOfAsync(SetUp) is null))
        {
            await using var store = database.Open();
            await PutAsync(store, SetUp, Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(24)));
        }

        return await ValueOfAsync(SetUp);
    }

    public async Task<bool> IsSetUpTokenAsync(string token) => await ValueOfAsync(SetUp) is { } waiting
        && CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(waiting), Encoding.UTF8.GetBytes(token));

    /// <summary>False where the token is wrong or has been used, even a moment ago on another instance.</summary>
    public async Task<bool> SetUpAsync(string token, string password)
    {
        var hash = hasher.HashPassword(this, password);
        await using var store = database.Open();
        await using var transaction = await store.Database.BeginTransactionAsync();
        if (await store.Settings.Where(row => row.Name == SetUp && row.Value == token).ExecuteDeleteAsync() == 0)
        {
            return false;
        }

        await PutAsync(store, Password, hash);
        await transaction.CommitAsync();
        return true;
    }

    public async Task ChangePasswordAsync(string password)
    {
        await using var store = database.Open();
        await store.Settings.Where(row => row.Name == SetUp).ExecuteDeleteAsync();
        await PutAsync(store, Password, hasher.HashPassword(this, password));
    }

    public async Task<bool> IsPasswordAsync(string password) =>
        await ValueOfAsync(Password) is { } hash && hasher.VerifyHashedPassword(this, hash, password) != PasswordVerificationResult.Failed;

    /// <summary>Changes with the password, which ends every earlier session. Null while there is no password.</summary>
    public async Task<string?> StampAsync() =>
        await ValueOfAsync(Password) is { } hash ? Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(hash)), 0, 16) : null;

    private static Task<int> PutAsync(PumpQuizDbContext store, string name, string value) => store.Database.ExecuteSqlAsync($"""
        INSERT INTO "Settings" ("Name", "Value") VALUES ({name}, {value}) ON CONFLICT ("Name") DO UPDATE SET "Value" = excluded."Value"
        """);

    private Task<string?> ValueOfAsync(string name) =>
        database.ReadAsync(store => store.Settings.Where(row => row.Name == name).Select(row => row.Value).FirstOrDefaultAsync());
}
