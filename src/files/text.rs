//! Text in the encodings and line ends that people's programs save.

use std::io::{self, Cursor, Read};

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use encoding_rs_io::DecodeReaderBytesBuilder;

/// How much of a stream is looked at to tell its form.
pub const SNIFFED_BYTES: u64 = 64 << 10;
const LONGEST_LINE: usize = 1 << 20;

fn encoding_of(head: &[u8]) -> &'static Encoding {
    if let Some((encoding, _)) = Encoding::for_bom(head) {
        return encoding;
    }
    let zeros_at = |parity| head.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    match std::str::from_utf8(head) {
        _ if zeros_at(1) * 4 > head.len() => UTF_16LE,
        _ if zeros_at(0) * 4 > head.len() => UTF_16BE,
        // A few signs of units are too little for the detector, which would take them for letters.
        Err(_)
            if head
                .iter()
                .all(|byte| byte.is_ascii() || b"\xB0\xB1\xB2\xB5\xB7".contains(byte)) =>
        {
            WINDOWS_1252
        }
        Err(error) if error.error_len().is_some() => {
            let mut detector = chardetng::EncodingDetector::new();
            detector.feed(head, true);
            detector.guess(None, false)
        }
        _ => UTF_8,
    }
}

/// The text, with every line ended by a line feed alone.
pub fn decode(bytes: &[u8]) -> String {
    encoding_of(bytes).decode(bytes).0.replace("\r\n", "\n").replace('\r', "\n")
}

/// The first part as text, and the whole stream as UTF-8 with line feeds.
pub fn stream(
    mut source: impl Read + Send + 'static,
) -> io::Result<(String, impl Read + Send + 'static)> {
    let mut head = Vec::new();
    source.by_ref().take(SNIFFED_BYTES).read_to_end(&mut head)?;
    let (text, encoding) = (decode(&head), encoding_of(&head));
    let decoded = DecodeReaderBytesBuilder::new()
        .encoding(Some(encoding))
        .strip_bom(true)
        .build(Cursor::new(head).chain(source));
    Ok((text, LineFeeds { source: decoded, after_return: false, line_length: 0 }))
}

struct LineFeeds<R> {
    source: R,
    after_return: bool,
    line_length: usize,
}

impl<R: Read> Read for LineFeeds<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            let (count, mut kept) = (self.source.read(buffer)?, 0);
            for index in 0..count {
                let byte = buffer[index];
                if !(std::mem::replace(&mut self.after_return, byte == b'\r') && byte == b'\n') {
                    buffer[kept] = if byte == b'\r' { b'\n' } else { byte };
                    self.line_length = if buffer[kept] == b'\n' { 0 } else { self.line_length + 1 };
                    kept += 1;
                }
            }
            if self.line_length > LONGEST_LINE {
                return Err(io::Error::other("A line is over 1 MB long, so this is not a table."));
            }
            if kept > 0 || count == 0 {
                return Ok(kept);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_lone_sign_of_a_unit_survives_a_windows_code_page() {
        assert_eq!(super::decode(b"unit: \"\xB5m peak\""), "unit: \"µm peak\"");
    }
}
