using System.Text.Json;
using PumpQuiz.Core.Input;
using PumpQuiz.Courses.Issuing;

namespace PumpQuiz.Web.Lti.Registrations;

/// <summary>Registers this tool with an invited platform, and that platform here.</summary>
[Service]
internal sealed class DynamicRegistration(PlatformInvitations invitations, PlatformRegistry registry, PlatformClient client)
{
    private static readonly string[] Endpoints =
        ["issuer", "authorization_endpoint", "token_endpoint", "jwks_uri", "registration_endpoint"];

    /// <summary>Uses the invitation up, unless it fails.</summary>
    /// <exception cref="PlatformException">With what the platform's administrator can do about it.</exception>
    public async Task<Platform> RegisterAsync(PlatformInvitation invitation, string configurationUrl, string? token)
    {
        if (invitations.HasExpired(invitation) || !await invitations.TakeAsync(invitation.Id))
        {
            throw new PlatformException("This invitation has expired, or has been used. Ask the PumpQuiz server’s owner for a new one.");
        }

        try
        {
            var platform = await ExchangeAsync(invitation, configurationUrl, token);
            await registry.SaveAsync(platform);
            return platform;
        }
        catch (Exception fault) when (fault is PlatformException or BadInputException)
        {
            await invitations.PutAsync(invitation);
            throw new PlatformException(fault.Message);
        }
    }

    private static Dictionary<string, object> Describe(string tool) => new()
    {
        ["application_type"] = "web",
        ["response_types"] = (string[])["id_token"],
        ["grant_types"] = (string[])["implicit", "client_credentials"],
        ["initiate_login_uri"] = $"{tool}/lti/login",
        ["redirect_uris"] = (string[])[$"{tool}/lti/launch"],
        ["client_name"] = "PumpQuiz",
        ["logo_uri"] = $"{tool}/assets/icon.svg",
        ["jwks_uri"] = $"{tool}/lti/jwks",
        ["token_endpoint_auth_method"] = "private_key_jwt",
        ["scope"] = string.Join(' ', Names.ScoreScope, Names.ColumnScope, Names.ColumnListScope, Names.MembersScope),
        [Names.ToolConfiguration] = new Dictionary<string, object>
        {
            ["domain"] = new Uri(tool).Authority,
            ["description"] = "Homework and practice in hydraulic machines, with each student’s own numbers.",
            ["target_link_uri"] = $"{tool}/lti/launch",
            ["claims"] = (string[])["iss", "sub", "name", "given_name", "family_name", "email"],
            ["custom_parameters"] = new Dictionary<string, string> { [Names.HistoryParameter] = Names.HistoryVariable },
            ["messages"] = (object[])
            [
                new
                {
                    type = Names.DeepLinkingRequest,
                    target_link_uri = $"{tool}/lti/launch",
                    label = "PumpQuiz",
                    placements = (string[])["assignment_selection", "link_selection"],
                },
            ],
            ["https://canvas.instructure.com/lti/privacy_level"] = "public",
        },
    };

    private async Task<Platform> ExchangeAsync(PlatformInvitation invitation, string configurationUrl, string? token)
    {
        string[] origins = [.. Addresses.Lines(invitation.Sites), .. UsualEndpoints.CanvasOrigins];
        void Require(string? address, string what)
        {
            if (!Addresses.IsWithin(address, origins))
            {
                var invited = string.Join(" and ", Addresses.Lines(invitation.Sites));
                throw new PlatformException($"The platform’s {what} is at {Addresses.OriginOf(address) ?? "no secure address"}, and this "
                    + $"invitation is for {invited}. Ask for one that names every address.");
            }
        }

        Require(configurationUrl, "configuration");
        var configuration = (await client.SendAsync(PlatformClient.Get(configurationUrl), origins, token)).Json("its configuration");
        Array.ForEach(Endpoints, name => Require(configuration.Text(name), name));

        var request = PlatformClient.Post(configuration.Text("registration_endpoint")!, Describe(invitation.ToolOrigin));
        return PlatformOf(invitation, configuration, (await client.SendAsync(request, origins, token)).Json("the registration"));
    }

    private static Platform PlatformOf(PlatformInvitation invitation, JsonElement configuration, JsonElement registered) => new(
        Secrets.Token(),
        invitation.Name,
        configuration.Text("issuer")!,
        registered.Text("client_id") ?? "",
        configuration.Text("authorization_endpoint")!,
        configuration.Text("token_endpoint")!,
        configuration.Text("jwks_uri")!,
        invitation.Sites,
        invitation.ToolOrigin)
    {
        Deployments = registered.At(Names.ToolConfiguration).Text("deployment_id") ?? registered.Text("deployment_id") ?? "",
    };
}
