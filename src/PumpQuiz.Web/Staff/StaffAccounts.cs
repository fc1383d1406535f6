using System.Net.Mail;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using PumpQuiz.Core.Input;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Staff;

/// <summary>The accounts of the owner, lecturers and assistants, which ASP.NET Core Identity keeps.</summary>
[Service]
internal sealed class StaffAccounts(Database database, IServiceScopeFactory scopes)
{
    public const int ShortestPassword = 12;
    public const int LongestName = 200;

    public static void AddIdentity(IServiceCollection services)
    {
        // PBKDF2 with HMAC-SHA512, at the count that OWASP advises for it.
        services.Configure<PasswordHasherOptions>(hasher => hasher.IterationCount = 220_000);
        services.AddIdentityCore<StaffUser>(identity => identity.User.AllowedUserNameCharacters = "")
            .AddEntityFrameworkStores<PumpQuizDbContext>();
    }

    /// <summary>Why a new password will not do; null where it will.</summary>
    public static string? FaultOf(string password, string again) =>
        password.Length < ShortestPassword ? $"Choose a password of at least {ShortestPassword} characters."
        : password != again ? "The two passwords differ." : null;

    /// <exception cref="BadInputException">It is empty or too long.</exception>
    public static string CheckedName(string name) => name.ReplaceLineEndings(" ").Trim() is { Length: > 0 and <= LongestName } tidy
        ? tidy
        : throw new BadInputException(new Place("Name"), $"a name is needed, of at most {LongestName} characters");

    public Task<List<StaffUser>> AllAsync() => database.ReadAsync(store => store.Users.OrderBy(user => user.Name).ToListAsync());

    /// <summary>Null until the set-up link has been used.</summary>
    public Task<StaffUser?> OwnerAsync() =>
        database.ReadAsync(store => store.Users.FirstOrDefaultAsync(user => user.Role == StaffRole.Owner));

    public Task<StaffUser?> FindAsync(string id) => WithUsersAsync(users => users.FindByIdAsync(id));

    public Task<StaffUser?> WithEmailAsync(string email) => WithUsersAsync(users => users.FindByNameAsync(email.Trim()));

    public async Task<StaffMember?> MemberAsync(string id)
    {
        await using var store = database.Open();
        return await store.Users.FirstOrDefaultAsync(user => user.Id == id) is { } found
            ? new StaffMember(found, await store.CourseStaff.Where(row => row.UserId == id).ToListAsync())
            : null;
    }

    /// <summary>Signs every browser out of the account.</summary>
    public Task<StaffUser> SetPasswordAsync(string id, string password) => WithUsersAsync(users => SetPasswordAsync(users, id, password));

    /// <exception cref="BadInputException">The name or address will not do, or another account has that address.</exception>
    public Task<StaffUser> RenameAsync(string id, string name, string? email) => WithUsersAsync(async users =>
    {
        var user = await RequiredAsync(users, id);
        Describe(user, name, email);
        Require(await users.UpdateAsync(user));
        return user;
    });

    /// <summary>Takes as long where there is no such account, so that the wait does not tell which addresses have one.</summary>
    public Task<bool> IsPasswordAsync(StaffUser? user, string password) => WithUsersAsync(async users =>
    {
        if (user?.PasswordHash is null)
        {
            users.PasswordHasher.HashPassword(new StaffUser(), password);
            return false;
        }

        return await users.CheckPasswordAsync(user, password);
    });

    /// <summary>The history keeps their name. The owner's account is never removed.</summary>
    public Task RemoveAsync(string id) => database.WriteAsync(async store =>
    {
        await store.CourseStaff.Where(row => row.UserId == id).ExecuteDeleteAsync();
        await store.Invitations.Where(row => row.UserId == id || row.InviterId == id).ExecuteDeleteAsync();
        return await store.Users.Where(user => user.Id == id && user.Role != StaffRole.Owner).ExecuteDeleteAsync() == 1;
    });

    /// <summary>Does some work on accounts and other tables as one transaction, which a null result undoes.</summary>
    public async Task<StaffUser?> TogetherAsync(Func<UserManager<StaffUser>, PumpQuizDbContext, Task<StaffUser?>> work)
    {
        await using var scope = scopes.CreateAsyncScope();
        var store = scope.ServiceProvider.GetRequiredService<PumpQuizDbContext>();
        await using var transaction = await store.Database.BeginTransactionAsync();
        var user = await work(scope.ServiceProvider.GetRequiredService<UserManager<StaffUser>>(), store);
        if (user is not null)
        {
            await store.SaveChangesAsync();
            await transaction.CommitAsync();
        }

        return user;
    }

    /// <param name="email">Null for the owner's account, and for one that nobody signs in to with a password.</param>
    /// <exception cref="BadInputException">The name or address will not do, or another account has that address.</exception>
    public static async Task<StaffUser> AddAsync(UserManager<StaffUser> users, string name, string? email, StaffRole role, string? password)
    {
        var user = new StaffUser { Role = role };
        Describe(user, name, email);
        user.PasswordHash = password is null ? null : users.PasswordHasher.HashPassword(user, password);
        Require(await users.CreateAsync(user));
        return user;
    }

    public static async Task<StaffUser> SetPasswordAsync(UserManager<StaffUser> users, string id, string password)
    {
        var user = await RequiredAsync(users, id);
        user.PasswordHash = users.PasswordHasher.HashPassword(user, password);
        Require(await users.UpdateSecurityStampAsync(user));
        return user;
    }

    private static async Task<StaffUser> RequiredAsync(UserManager<StaffUser> users, string id) =>
        await users.FindByIdAsync(id) ?? throw new BadInputException(new Place(""), "this account has been removed");

    private static void Describe(StaffUser user, string name, string? email)
    {
        if (email is not null && (email.Length > LongestName || !MailAddress.TryCreate(email, out var read) || read.Address != email))
        {
            throw new BadInputException(new Place("Email address"), "this is not an email address");
        }

        user.Name = CheckedName(name);
        user.Email = email;
        user.UserName = email ?? user.Id;
    }

    private static void Require(IdentityResult result)
    {
        if (result.Errors.FirstOrDefault() is { } error)
        {
            throw error.Code == nameof(IdentityErrorDescriber.DuplicateUserName)
                ? new BadInputException(new Place("Email address"), "another account has this address")
                : new BadInputException(new Place(""), "the account was changed at the same moment", "Try again.");
        }
    }

    private async Task<T> WithUsersAsync<T>(Func<UserManager<StaffUser>, Task<T>> work)
    {
        await using var scope = scopes.CreateAsyncScope();
        return await work(scope.ServiceProvider.GetRequiredService<UserManager<StaffUser>>());
    }
}
