using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using Microsoft.EntityFrameworkCore;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Staff;

/// <summary>The one-time token that makes the owner's account, or sets its password again.</summary>
[Service]
internal sealed class OwnerSetUp(Database database, StaffAccounts accounts)
{
    /// <summary>Until the owner gives their own.</summary>
    public const string OwnersName = "Owner";

    private const string SharedPassword = "password";
    private const string Token = "set-up token";

    /// <summary>
    /// Gives the token that is waiting to be used. One is made where there is no owner yet, or their password is to be reset.
    /// </summary>
    public async Task<string?> PrepareAsync(bool reset)
    {
        await TakeOverSharedPasswordAsync();
        if (reset || (await accounts.OwnerAsync() is null && await ValueOfAsync(Token) is null))
        {
            var token = Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(24));
            await database.ReadAsync(store => store.Database.ExecuteSqlAsync($"""
                INSERT INTO "Settings" ("Name", "Value") VALUES ({Token}, {token}) ON CONFLICT ("Name") DO UPDATE SET "Value" = excluded."Value"
                """));
        }

        return await ValueOfAsync(Token);
    }

    public async Task<bool> IsTokenAsync(string token) => await ValueOfAsync(Token) is { } waiting
        && CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(waiting), Encoding.UTF8.GetBytes(token));

    /// <summary>The owner; null where the token is wrong or has been used, even a moment ago on another instance.</summary>
    public Task<StaffUser?> UseAsync(string token, string password) => accounts.TogetherAsync(async (users, store) =>
    {
        if (await store.Settings.Where(row => row.Name == Token && row.Value == token).ExecuteDeleteAsync() == 0)
        {
            return null;
        }

        return await store.Users.FirstOrDefaultAsync(user => user.Role == StaffRole.Owner) is { } owner
            ? await StaffAccounts.SetPasswordAsync(users, owner.Id, password)
            : await StaffAccounts.AddAsync(users, OwnersName, email: null, StaffRole.Owner, password);
    });

    /// <summary>For when the owner has remembered their password after all.</summary>
    public Task WithdrawAsync() => database.ReadAsync(store => store.Settings.Where(row => row.Name == Token).ExecuteDeleteAsync());

    /// <summary>Version 0.1.0 kept one password for all, hashed as Identity hashes them. It becomes the owner's.</summary>
    private async Task TakeOverSharedPasswordAsync()
    {
        if (await accounts.OwnerAsync() is null && await ValueOfAsync(SharedPassword) is { } hash)
        {
            await accounts.TogetherAsync(async (users, store) =>
            {
                await store.Settings.Where(row => row.Name == SharedPassword).ExecuteDeleteAsync();
                var owner = await StaffAccounts.AddAsync(users, OwnersName, email: null, StaffRole.Owner, password: null);
                owner.PasswordHash = hash;
                return owner;
            });
        }
    }

    private Task<string?> ValueOfAsync(string name) =>
        database.ReadAsync(store => store.Settings.Where(row => row.Name == name).Select(row => row.Value).FirstOrDefaultAsync());
}
