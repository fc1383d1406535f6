using System.Security.Claims;
using System.Security.Cryptography;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.Extensions.DependencyInjection;
using PumpQuiz.Web.Access;
using PumpQuiz.Web.Storage;

namespace PumpQuiz.Web.Staff;

/// <summary>Staff sessions, and the limit on guessing passwords.</summary>
[Service]
internal sealed class SignIn(StaffAccounts accounts, AttemptLimiter guesses, IDataProtectionProvider protection)
{
    public const int MostGuesses = 10;

    private const int MostGuessesByStrangers = 100;
    private const string Stamp = "stamp";
    private const string KnownBrowser = "pumpquiz-browser";
    private const string CookiePath = "/admin";

    private readonly IDataProtector browsers = protection.CreateProtector(KnownBrowser);

    public static void Configure(CookieAuthenticationOptions cookie)
    {
        cookie.Cookie.Name = "pumpquiz-lecturer";
        cookie.Cookie.Path = CookiePath;
        cookie.LoginPath = "/admin/sign-in";
        cookie.ExpireTimeSpan = TimeSpan.FromHours(12);
        cookie.Events.OnValidatePrincipal = async context =>
        {
            var accounts = context.HttpContext.RequestServices.GetRequiredService<StaffAccounts>();
            var member = await accounts.MemberAsync(context.Principal?.FindFirstValue(ClaimTypes.NameIdentifier) ?? "");

            // The stamp changes with the password, which ends every earlier session.
            if (member is null || member.User.SecurityStamp != context.Principal?.FindFirstValue(Stamp))
            {
                context.RejectPrincipal();
                return;
            }

            context.HttpContext.Features.Set(member);
        };
    }

    /// <summary>Null where the password is right; else what to say, with the response's status set.</summary>
    /// <param name="user">Null where the address that was typed has no account.</param>
    public async Task<string?> RefusalOfAsync(StaffUser? user, string password, HttpContext context)
    {
        // A browser that has signed in to this account has its own count, so that students on the same address cannot lock staff out.
        (string Name, int Most)[] guessers = BrowserOf(context, user) is { } browser
            ? [($"password in {browser}", MostGuesses)]
            : [($"password from {AttemptLimiter.AddressOf(context)}", MostGuesses), ("password", MostGuessesByStrangers)];

        // Counted before it is tried, or guesses sent at once would all be let through.
        foreach (var (name, most) in guessers)
        {
            if (await guesses.AddAsync(name) > most)
            {
                AttemptLimiter.Refuse(context.Response);
                return $"There have been too many wrong passwords. Try again in {AttemptLimiter.PeriodMinutes} minutes.";
            }
        }

        if (!await accounts.IsPasswordAsync(user, password))
        {
            context.Response.StatusCode = StatusCodes.Status403Forbidden;
            return "That is not the password, or not the email address that goes with it.";
        }

        await Task.WhenAll(guessers.Select(guesser => guesses.AddAsync(guesser.Name, -1)));
        return null;
    }

    public async Task BeginSessionAsync(HttpContext context, StaffUser user)
    {
        Claim[] claims = [new(ClaimTypes.NameIdentifier, user.Id), new(Stamp, user.SecurityStamp!)];
        await context.SignInAsync(new ClaimsPrincipal(new ClaimsIdentity(claims, CookieAuthenticationDefaults.AuthenticationScheme)));
        var browser = BrowserOf(context, user) ?? RandomNumberGenerator.GetHexString(16);
        context.Response.Cookies.Append(KnownBrowser, browsers.CreateProtector(user.Id).Protect(browser), new CookieOptions
        {
            Path = CookiePath,
            HttpOnly = true,
            Secure = context.Request.IsHttps,
            SameSite = SameSiteMode.Strict,
            MaxAge = TimeSpan.FromDays(365),
        });
    }

    private string? BrowserOf(HttpContext context, StaffUser? user) =>
        user is null ? null : browsers.CreateProtector(user.Id).Opened(context.Request.Cookies[KnownBrowser]);
}
