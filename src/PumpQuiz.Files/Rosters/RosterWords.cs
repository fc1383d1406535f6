using System.Text.RegularExpressions;
using PumpQuiz.Files.Tables;

namespace PumpQuiz.Files.Rosters;

/// <summary>What class lists call their staff, the students who have left, and their own summary rows.</summary>
internal static partial class RosterWords
{
    private const int LongestText = 200;

    private static readonly string[] Staff = Folded("""
        teacher, editingteacher, noneditingteacher, instructor, lecturer, tutor, ta, teaching assistant, teachingassistant, grader, manager,
        observer, designer, course builder, course creator, facilitator, professor, faculty, staff, teacherenrollment, taenrollment,
        trainer, trainerin, dozent, dozentin, lehrer, lehrende, lehrkraft, tutorin, enseignant, enseignante, tuteur, gestionnaire,
        profesor, profesora, professora, docente, gestor, gerente, moderador, ayudante, leraar, docent, prowadzący, nauczyciel, eğitimci,
        öğretmen, учитель, преподаватель, ассистент, управляющий, 教師, 編集権限のない教師, マネージャ, 教师, 助教, 교수, 교수자, 선생님, 조교
        """);

    private static readonly string[] Students = Folded("""
        student, studentin, studierende, learner, teilnehmer, teilnehmerin, étudiant, étudiante, estudiante, alumno, estudante, aluno,
        studente, leerling, öğrenci, студент, 学生, 학생
        """);

    private static readonly string[] Left = Folded("""
        dropped, drop, withdrawn, withdrew, withdraw, withdrawal, w, wd, dd, dw, inactive, suspended, cancelled, canceled, deleted,
        unenrolled, not enrolled, not current, deregistered, waitlist, waitlisted, wait list, wait listed, waiting, wl,
        abgemeldet, storniert, exmatrikuliert, inaktiv, gesperrt, warteliste, baja, retirado, retirada, anulada, anulado, inactivo,
        suspendido, désinscrit, désinscrite, abandon, suspendu, inactif, ritirato, sospeso, trancado, cancelado, suspenso, inativo,
        uitgeschreven, geschorst, отчислен, отчислена, заблокировано, 退学, 取消, 履修中止, 一時停止, 退课, 철회, 취소, 자퇴
        """);

    /// <summary>Someone who has a student's role beside another is a student.</summary>
    public static bool IsStaff(string roles) =>
        Mentions(roles, Staff) && !roles.Split([',', ';']).Any(role => Mentions(role, Students) && !Mentions(role, Staff));

    public static bool HasLeft(string status) => Mentions(status, Left);

    public static bool IsSummary(string text) => Summary().IsMatch(text);

    private static string[] Folded(string words) => [.. words.Split(',').Select(word => $" {TextFolding.Words(word)} ")];

    private static bool Mentions(string text, string[] words)
    {
        var folded = text.Length is 0 or > LongestText ? null : $" {TextFolding.Words(text)} ";
        return folded is not null && Array.Exists(words, word => folded.Contains(word, StringComparison.Ordinal));
    }

    [GeneratedRegex(@"^(grand |class |overall )?(totals?|count|sum|average|mean)\b|^(date|points|point values|rubric numbers|scoring method)$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Summary();
}
