// The words from which servers build "there is no such recipient". They are whole words, in lower case and without accents.
import type { Phrase } from './any-of.js';

export const RECIPIENT: Phrase[] = [
  /user(?:s|name|id)?|recipients?|rcpt|addressee|mail ?box(?:es)?|account|alias|local.part|e?-?mail address|address/,
  /empfae?nger(?:adresse)?|benutzer(?:name)?|postfach|konto|adresse/, // German
  /destinataire|(?:l.)?utilisateur|boite|compte/, // French
  /destinatario|usuario|utente|buzon|casella|cuenta|conta|direccion|indirizzo|endereco/, // Spanish, Italian, Portuguese
  /ontvanger|gebruiker|postbus|adres/, // Dutch
  /mottagare|modtager|mottaker|anvandare|bruger|bruker|mottagaren|modtageren|mottakeren|anvandaren|brugeren|brukeren/, // Swedish, Danish and Norwegian
  /uzytkownika?|odbiorc[ay]|skrzynk[ai]|adresata?|uzivatel/, // Polish and Czech
  /пользовател[ья]|получател[ья]|адресата?|ящика?/, // Russian
];

/** These follow the word for the recipient. */
export const DENIAL_AFTER: Phrase[] = [
  /unknown|non-?existent|(?:not|n.t|cannot|never|no longer) (?:be |been )?(?:found|known|exists?|existed|recogni[sz]ed)/,
  /(?:is|was) (?:invalid|not valid)|no longer (?:valid|in use)|not (?:in (?:the )?directory|registered here)/,
  /unbekannt|nicht (?:bekannt|gefunden|vorhanden)|existiert nicht|gibt es nicht/, // German
  /inconnue?|introuvable|inexistante?|n.existe pas/, // French
  /desconocid[oa]|desconhecid[oa]|sconosciut[oa]|ine[xs]istente|(?:no|nao|non) (?:e[xs]iste|encontrad[oa]|trovat[oa])/,
  /onbekend|bestaat niet|niet gevonden/, // Dutch
  /okand|ukendt|ukjent|finns inte|findes ikke|finnes ikke/, // Swedish, Danish and Norwegian
  /nieznany|nie istnieje|neexistuje/, // Polish and Czech
  /не (?:наиден|существует)|неизвестен/, // Russian
];

/** These come before it. */
export const DENIAL_BEFORE: Phrase[] = [
  /unknown|invalid|bad|non-?existent|non-?existing|unrecogni[sz]ed|no such|not an? (?:valid|known|existing)/,
  /(?:cannot|can.t|could not|couldn.t|unable to) (?:find|locate)/,
  /unbekannte[rs]?|ungue?ltige[rs]?|kein solche[rs]/, // German
  /no existe|nao existe|onbekende|okand|ukendt|ukjent/,
  /nieznany|nie ma takie(?:go|j)|neznamy|нет такого|неизвестныи/,
];

/** With one of these in the clause, the denial is a guess, or is of something else than the recipient. */
export const OTHER_SUBJECT: Phrase[] = [
  /if|whether|may|might|perhaps|possibl[ey]|check|ensure|sure|or/,
  /from|your|return|reply|ip|client|helo|ehlo|command|syntax|parameters?|unknown (?:\w+ )?(?:error|failure|problem)|reason|state|status|table|database/,
  /server|service|lookup|file|folder|key|certificate|route|path|format|count|number|many/,
];

/** With one of these anywhere in the reply, the address may well be alive, however the denial is worded. */
export const OTHER_CAUSE: Phrase[] = [
  /senders?|originator|absender\w*|(?:l.)?expediteur|remitente|remetente|mittente|afzender|avsandare|nadawc[ay]|отправител[ья]/,
  /polic(?:y|ies)|richtlinien?|politi(?:que|ca)|dns(?!;)|(?:mx|resource) records?|restrict\w*|your ip|auth\w*|login|password|temporar\w+|try (?:again )?later/,
  /(?:ldap|sql|database|db|directory|backend)(?: server| connection| service)?(?: is)? (?:unreachable|unavailable|down|offline|timed? ?out|failed|failure|error)/,
  /your (?:account|mailbox|user ?name) (?:does|is|was)/, // the sender's, at its relay
  /keys?|certificates?/, // a gateway that must encrypt
  /security (?:rules?|reasons?|settings)|(?:local|transport|mail flow) rules?/,
];

/** Titles and footers that have such a word, and give no cause. */
export const BLAMELESS: Phrase[] = [
  /return(?:ed|ing)? (?:\w+ )?to (?:the )?sender/, // Postfix, Exim
  /(?:original|envelope)[ -]sender/,
  /(?:privacy|cookie|retention) polic(?:y|ies)/,
];
