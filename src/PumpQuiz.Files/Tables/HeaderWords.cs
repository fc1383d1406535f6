using System.Collections.Frozen;
using System.Text.RegularExpressions;

namespace PumpQuiz.Files.Tables;

internal enum ColumnKind
{
    Unknown,
    StudentNumber,

    /// <summary>A bare "ID": the student's number in a hand-kept list, but the platform's own count in a download.</summary>
    Id,
    Username,
    Email,
    Name,
    FirstName,
    MiddleName,
    LastName,
    Section,
    Role,
    Submitted,
    Date,
    Time,
    Part,
    Problem,
    Answer,
    Unit,

    /// <summary>Something that a platform or a lecturer adds, and that holds no answer.</summary>
    Extra,
}

/// <summary>The words that head each kind of column, in the languages that the platforms are most used in.</summary>
internal static partial class HeaderWords
{
    private const int LongestHeader = 200;

    private static readonly FrozenDictionary<string, ColumnKind> Known = new Dictionary<ColumnKind, string>
    {
        [ColumnKind.StudentNumber] = """
            student id, student number, student no, student num, student nr, student id number, student code, id number, id no, sid,
            sis user id, sis id, roll, roll no, roll number, roll num, reg no, regd no, register no, register number, registration no,
            registration number, enrolment no, enrollment no, enrolment number, enrollment number, admission no, admission number,
            matric, matric no, matric number, matriculation no, matriculation number, index no, index number, candidate no,
            candidate number, university id, hall ticket no, usn, prn, uin, nim, matrikelnummer, matrikelnr, id-nummer, studentnummer,
            matricule, numéro étudiant, numéro d'étudiant, n° étudiant, numéro d'identification, matrícula, matricola, número de id,
            id de estudiante, número de identificação, codice identificativo, nr albumu, numer albumu, öğrenci no, öğrenci numarası,
            学号, 學號, 学籍番号, 학번
            """,
        [ColumnKind.Id] = "id, user id, identifier",
        [ColumnKind.Username] = """
            username, login, login id, sis login id, netid, benutzername, anmeldename, nom d'utilisateur, nombre de usuario,
            nome de usuário, nome utente, gebruikersnaam, ユーザー名
            """,
        [ColumnKind.Email] = """
            email, email address, email id, mail, mail id, e-mail-adresse, e-mailadres, adresse e-mail, adresse de courriel, courriel,
            adresse de messagerie, correo, correo electrónico, dirección de correo, dirección de correo electrónico, endereço de email,
            indirizzo email, メール, メールアドレス, 电子邮件
            """,
        [ColumnKind.Name] = """
            name, names, full name, student, student name, student's name, name of student, name of the student, candidate name,
            name of the candidate, student's full name, display name, nom complet, nombre completo, nome completo, naam, nama,
            ad soyad, adı soyadı, фио, 姓名, 氏名, 名前, 이름
            """,
        [ColumnKind.FirstName] = "first name, first names, first, given name, given names, forename, forenames, vorname, prénom, nombre, "
            + "nombres, nome, voornaam, imię, имя, 名",
        [ColumnKind.MiddleName] = "middle name, middle names, middle initial, tussenvoegsel",
        [ColumnKind.LastName] = "last name, last, surname, family name, nachname, familienname, nom, nom de famille, apellido, apellidos, "
            + "sobrenome, cognome, achternaam, nazwisko, фамилия, 姓",
        [ColumnKind.Section] = "section, sections, group, groups, class, batch, gruppe, gruppen, groupe, groupes, grupo, grupos",
        [ColumnKind.Role] = "role, roles",
        [ColumnKind.Submitted] = """
            timestamp, completion time, submitted, submitted at, submitted on, submission time, submission date, date submitted,
            time submitted, completed, received, handed in, date time, date and time, zeitstempel, fertigstellungszeit, horodateur,
            heure de fin, marca temporal, hora de finalización, carimbo de data/hora, hora de conclusão, informazioni cronologiche,
            tijdstempel, отметка времени, タイムスタンプ, 完了時刻, 时间戳记
            """,
        [ColumnKind.Date] = "date, datum, fecha",
        [ColumnKind.Time] = "time, uhrzeit, heure, hora",
        [ColumnKind.Part] = "part, label, item, subpart, part label, question part",
        [ColumnKind.Problem] = "question, problem, question no, question number, problem no, problem number, q no",
        [ColumnKind.Answer] = "answer, response, value, typed, student answer, answer given",
        [ColumnKind.Unit] = "unit, units",
        [ColumnKind.Extra] = """
            start time, started, started on, last modified time, total, total score, total points, quiz feedback, score, marks, grade,
            feedback, comment, comments, note, notes, remarks, last access, availability, s no, sl no, sr no, serial no, no,
            response id, submission id, attempt, status, state, time taken, duration, department, institution, course
            """,
    }.SelectMany(entry =>
        entry.Value.Split(','), (entry, words) => KeyValuePair.Create(TextFolding.Letters(words), entry.Key)).ToFrozenDictionary();

    public static ColumnKind Exactly(string header) =>
        header.Length > LongestHeader ? ColumnKind.Unknown : Known.GetValueOrDefault(TextFolding.Letters(header));

    /// <summary>Also sees through the words around a form's question, as in "Please enter your roll number (six digits)".</summary>
    public static ColumnKind Of(string header)
    {
        if (Exactly(header) is not ColumnKind.Unknown and var kind)
        {
            return kind;
        }

        return header.Length > LongestHeader
            ? ColumnKind.Unknown
            : Exactly(Courtesies().Replace(TextFolding.Words(Asides().Replace(header, "")), ""));
    }

    [GeneratedRegex(@"\(.*?\)|\n.*|[,:] *e\.?g\b.*")]
    private static partial Regex Asides();

    [GeneratedRegex(@"^(\d+ )?(please )?((enter|type|write|give|what is|what s) )?(your )?((university|college|student) )?")]
    private static partial Regex Courtesies();
}
