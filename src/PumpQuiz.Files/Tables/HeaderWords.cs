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
    Status,
    DropDate,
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
            学号, 學號, 学籍番号, 学生番号, 학번, org defined id, emplid, campus id, banner id, uid, student uid, school id, person number,
            индивидуальный номер, номер студента, id番号, id 번호, 식별번호, identificatienummer, numer id, kimlik numarası,
            nombre de id, código de estudiante, teilnehmer-id
            """,
        [ColumnKind.Id] = "id, user id, identifier",
        [ColumnKind.Username] = """
            username, login, login id, sis login id, netid, benutzername, anmeldename, nom d'utilisateur, nombre de usuario,
            nome de usuário, nome utente, gebruikersnaam, ユーザー名, ユーザ名, 用户名, 사용자 아이디, 아이디, логин, имя пользователя, nazwa użytkownika,
            kullanıcı adı, identificação de usuário
            """,
        [ColumnKind.Email] = """
            email, email address, email id, mail, mail id, e-mail-adresse, e-mailadres, adresse e-mail, adresse de courriel, courriel,
            adresse de messagerie, correo, correo electrónico, dirección de correo, dirección de correo electrónico, endereço de email,
            indirizzo email, メール, メールアドレス, 电子邮件, 电子邮件地址, 電子郵件, 이메일, 이메일 주소, адрес электронной почты,
            электронная почта, adres e-mail, e-posta adresi, e-posta, direccion email
            """,
        [ColumnKind.Name] = """
            name, names, full name, student, student name, student's name, name of student, name of the student, candidate name,
            name of the candidate, student's full name, display name, nom complet, nombre completo, nome completo, naam, nama,
            ad soyad, adı soyadı, фио, 姓名, 氏名, 名前, 이름, 성명, apellidos y nombre, apellidos y nombres, nombre y apellidos, nom et prénom,
            vollständiger name, полное имя
            """,
        [ColumnKind.FirstName] = "first name, first names, first, given name, given names, forename, forenames, vorname, prénom, nombre, "
            + "nombres, nome, voornaam, imię, имя, 名, ad, adı, nome próprio",
        [ColumnKind.MiddleName] = "middle name, middle names, middle initial, tussenvoegsel",
        [ColumnKind.LastName] = "last name, last, surname, family name, nachname, familienname, nom, nom de famille, apellido, apellidos, "
            + "sobrenome, cognome, achternaam, nazwisko, фамилия, 姓, 성, soyad, soyadı, apellido(s), apelido",
        [ColumnKind.Section] = """
            section, sections, group, groups, class, batch, gruppe, gruppen, groupe, groupes, grupo, grupos, gruppo, gruppi, groep,
            groepen, grupa, grupy, группа, группы, グループ, 그룹, 小组, sección, turma
            """,
        [ColumnKind.Role] = """
            role, roles, role name, course role, rolle, rollen, rol, papel, papéis, ruolo, ruoli, rola, roller, роль, роли, ロール, 역할, 角色
            """,
        [ColumnKind.Status] = """
            status, state, enrolment status, enrollment status, registration status, reg status, student status, enrolment state,
            enrollment state, status note, availability, estado, estatus, statut, état, stato, situação, статус, ステータス, 状態, 상태, 状态
            """,
        [ColumnKind.DropDate] = "drop date, date dropped, dropped, dropped on, withdrawal date, withdrawn, date withdrawn",
        [ColumnKind.Submitted] = """
            timestamp, completion time, submitted, submitted at, submitted on, submission time, submission date, date submitted,
            time submitted, completed, received, handed in, date time, date and time, zeitstempel, fertigstellungszeit, horodateur,
            heure de fin, marca temporal, hora de finalización, carimbo de data/hora, hora de conclusão, informazioni cronologiche,
            tijdstempel, отметка времени, タイムスタンプ, 完了時刻, 时间戳记, beendet, abgeschlossen, terminé, finalizado, completado, completo,
            terminato, voltooid, submission timestamp, turned in
            """,
        [ColumnKind.Date] = "date, datum, fecha",
        [ColumnKind.Time] = "time, uhrzeit, heure, hora",
        [ColumnKind.Part] = "part, label, item, subpart, part label, question part",
        [ColumnKind.Problem] = "question, problem, question no, question number, problem no, problem number, q no",
        [ColumnKind.Answer] = "answer, response, value, typed, student answer, answer given",
        [ColumnKind.Unit] = "unit, units",
        [ColumnKind.Extra] = """
            start time, started, started on, begonnen am, commencé le, comenzado el, iniciado em,
            last modified time, total, total score, total points, quiz feedback, score, marks, grade,
            feedback, comment, comments, note, notes, remarks, last access, s no, sl no, sr no, serial no, no,
            response id, submission id, attempt, time taken, duration, department, institution, course, section id, section sis id,
            n correct, n incorrect, end-of-line indicator
            """,
    }.SelectMany(entry =>
        entry.Value.Split(','), (entry, words) => KeyValuePair.Create(TextFolding.Letters(words), entry.Key)).ToFrozenDictionary();

    public static ColumnKind Exactly(string header) =>
        header.Length > LongestHeader ? ColumnKind.Unknown : Known.GetValueOrDefault(TextFolding.Letters(header));

    /// <summary>Also sees through the words around a form's question, as in "Please enter your roll number (six digits)".</summary>
    public static ColumnKind Of(string header)
    {
        var kind = Exactly(header);
        if (kind != ColumnKind.Unknown)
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
